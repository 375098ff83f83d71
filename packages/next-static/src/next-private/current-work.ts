// Next has no public way to learn the params of the page from an action, from a layout above them,
// or from a partial render. Its stores have them.
import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
// @ts-expect-error: Next's declarations leave it out.
import { getRootParam } from 'next/dist/server/request/root-params.js';

const TAG_PREFIX = '_N_T_';

/** What Next is doing for the code that asks. */
export interface Work {
  /** The same object throughout one render, request or call of a cached function. */
  id: object;
  kind: 'render' | 'action' | 'handler' | 'cache' | 'static-params';
  /** Such as `/[locale]/shop/[id]`. */
  route: string;
  /** Missing while a page with unknown params is prerendered. Before Next 16.2 it is the public one. */
  readonly path: string | undefined;
  /** Present for a request whose answer Next does not keep. Reading them tells Next nothing. */
  headers: Pick<Headers, 'get'> | undefined;
  /**
   * The params above the root layout. A value that is added here reaches `'use cache'` functions,
   * and `readRootParam` makes it a part of their key.
   */
  rootParams: Record<string, unknown>;
}

/** There is no work in a proxy or a module's top level, nor in a cache that has no root params. */
export function currentWork(): Work | undefined {
  const { page, route } = workAsyncStorage.getStore() ?? {};
  const store = workUnitAsyncStorage.getStore();
  if (!store?.rootParams || !route || page === '/') return undefined;
  const { type, phase, rootParams, implicitTags } = store;
  if (type.endsWith('cache') && !('readRootParamNames' in store)) return undefined;
  const kindOfWork = (): Work['kind'] => {
    if (type.endsWith('cache')) return 'cache';
    if (type !== 'request' && !type.startsWith('prerender')) return 'static-params';
    if (page?.endsWith('/route')) return 'handler';
    return phase === 'action' ? 'action' : 'render';
  };
  return {
    id: store,
    kind: kindOfWork(),
    route,
    get path() {
      return pathIn(implicitTags?.tags ?? [], page ?? '');
    },
    headers: type === 'request' ? store.headers : undefined,
    rootParams,
  };
}

/** The tags for `revalidatePath` name the layouts, then the route's file, then the path. */
function pathIn(tags: string[], page: string): string | undefined {
  const encoded = page.replace(/[^ -~]+/g, encodeURIComponent);
  const start = tags.findIndex((tag) => [page, encoded].includes(tag.slice(TAG_PREFIX.length)));
  return start < 0 ? undefined : tags[start + 1]?.slice(TAG_PREFIX.length);
}

/** What `next/root-params` calls, which needs a flag in older versions and a name known to the build. */
export function readRootParam(name: string): Promise<unknown> {
  return getRootParam(name);
}

import { readFileSync } from 'node:fs';
import type { KitNode, KitRoutes } from '../../build/kit-routes.ts';
import { applyTextPlan } from '../../build/plan-text.ts';
import { type LoadPoint, type MessageSplit, splitMessages } from '../../build/split-messages.ts';
import type { PluginState } from '../plugin-state.ts';
import type { Kit } from './read-kit.ts';

export const ROOT_LAYOUT = '/+layout';
const ROOT_ERROR = '/+error';

/** A component may import these, yet the browser gets only a stub of them, or only their types. */
const SERVER_CODE = /\.(?:remote|server)\.[jt]s$/;

const IMPORTS_GLOSSA = /\bGlossa\b[^;'"]*['"]@glossa\/svelte\/kit['"]/;

/** An app's message files, by what SvelteKit loads. */
export interface RouteSplit extends MessageSplit {
  byRoute: Map<string, number[]>;
  notFound: number[];
}

/** Gives each layout, page and error page its messages, with those of its own lazy components. */
export async function splitRoutes(
  state: PluginState,
  kit: Kit,
  { nodes, pages }: KitRoutes,
): Promise<RouteSplit> {
  const hooks = [kit.hooksFile('client'), kit.hooksFile('universal')].flatMap((file) => file ?? []);
  const rootFiles = nodes.find(({ id }) => id === ROOT_LAYOUT)?.files ?? [];
  const root: KitNode = { id: ROOT_LAYOUT, files: [...rootFiles, ...hooks], serverFiles: [] };
  const above = new Map(
    pages.flatMap(({ branch }) =>
      branch.map(({ id }, depth) => [id, branch.slice(0, depth).map((layout) => layout.id)]),
    ),
  );

  const points: LoadPoint[] = [];
  let hasComponent = false;
  for (const { id, files } of [root, ...nodes.filter((node) => node.id !== ROOT_LAYOUT)]) {
    const usage = applyTextPlan(await state.build.scan(files), await state.textPlan());
    const references = usage.references.filter(({ file }) => !SERVER_CODE.test(file));
    hasComponent ||= usage.files.some((file) => IMPORTS_GLOSSA.test(readFileSync(file, 'utf8')));
    const after = id === ROOT_LAYOUT ? [] : [ROOT_LAYOUT, ...(above.get(id) ?? [])];
    points.push({ id, usage: { ...usage, references }, after });
  }

  if (!hasComponent) {
    state.build.warn(
      'Put <Glossa />, from @glossa/svelte/kit, into src/routes/+layout.svelte. Without it, a page may lack its messages after a language switch.',
    );
  }

  const split = splitMessages(await state.project(), points, { isStable: state.build.dev });
  const filesOf = (ids: string[]): number[] => [
    ...new Set([ROOT_LAYOUT, ...ids].flatMap((id) => split.filesOf.get(id) ?? [])),
  ];
  const byRoute = new Map(
    pages.map(({ id, branch, errors }) => [
      id,
      filesOf([...branch, ...errors].map((one) => one.id)),
    ]),
  );
  return { ...split, byRoute, notFound: filesOf([ROOT_ERROR]) };
}

import { createI18n, type Detection, type I18n, type Locale, matchLocale } from '@glossa/core';
import { createDetector } from '../../handler/detector.ts';
import { mergeVary, withHeaders } from '../../handler/response-headers.ts';
import { getScope, runInScope } from '../../scope.ts';
import { problemMessages } from '../messages/problem-messages.ts';
import type { Endpoints } from '../table/types.ts';
import type { ServeOptions } from './options.ts';

/** Runs work in the scope of a request's locale. `inUrl` is the locale that its path names. */
type Localizer = (
  request: Request,
  inUrl: string | undefined,
  work: () => Promise<Response>,
) => Promise<Response>;

/** An app with no messages still has the locales of its table, or else those built in. */
function emptyI18n({ locales, defaultLocale }: Endpoints): I18n {
  const all = locales.length ? locales : Object.keys(problemMessages);
  const messages = Object.fromEntries(all.map((locale) => [locale, {}]));
  const i18n: unknown = createI18n({
    locales: all,
    defaultLocale: defaultLocale as Locale | undefined,
    messages,
  });
  return i18n as I18n;
}

export function createLocalizer(api: Endpoints, options: ServeOptions): Localizer {
  const { detect = ['url', 'cookie', 'header'], cookie, queryName, namespaces, tracer } = options;
  const given = options.i18n as I18n | undefined;
  const standby = given ?? emptyI18n(api);
  tracer?.watch?.(standby);
  // The table reads the URL itself, so the other strategies are cut into those before and after.
  const position = detect.indexOf('url');
  const [before, after] = [detect.slice(0, Math.max(position, 0)), detect.slice(position + 1)].map(
    (strategies) => createDetector({ detect: strategies, i18n: given, cookie, queryName }),
  );

  async function choose(
    request: Request,
    { locales, defaultLocale }: I18n,
    named: string | undefined,
    vary: Set<string>,
  ): Promise<Detection> {
    const found =
      (await before?.run(before.afterUrl, request, locales, vary)) ??
      (named
        ? { locale: named, strategy: 'url' }
        : await after?.run(after.afterUrl, request, locales, vary));
    return found ?? { locale: defaultLocale, strategy: 'default' };
  }

  return async (request, inUrl, work) => {
    const outer = getScope();
    const i18n = given ?? (outer?.i18n as I18n | undefined) ?? standby;
    const named = position >= 0 && inUrl ? matchLocale(inUrl, i18n.locales) : undefined;
    const isSettled = outer?.t && (!named || named === outer.t.locale);
    const lacksMessages = (given && given !== outer?.i18n) || (namespaces && outer?.i18n);
    const vary = new Set<string>();
    const { locale, strategy } =
      isSettled && outer.t
        ? { locale: outer.t.locale, strategy: outer.strategy ?? 'default' }
        : await choose(request, i18n, named, vary);
    // The middleware that chose may have no tracer. If it has this one, nothing is said twice.
    tracer?.watch?.(i18n);
    if (!isSettled || outer.strategy) tracer?.recordLocale?.({ locale, strategy });
    if (isSettled && !lacksMessages) return work();

    const t = await i18n.load(locale, namespaces);
    const headers = new Headers({ 'content-language': t.locale.replaceAll('_', '-') });
    if (vary.size) headers.set('vary', mergeVary(vary));
    const scope = { request: outer?.request ?? request, i18n, strategy, t };
    return withHeaders(await runInScope(scope, work), headers);
  };
}

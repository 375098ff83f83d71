import { type Build, languageScript } from '@glossa/compiler/internal';
import { parseSegment } from '@glossa/core/internal';
import { createRouting } from '@glossa/core/routing';
import { anyOfPatterns } from '../app/any-of-patterns.ts';
import { type AppFolder, isLocalized, listSlotRoutes, type RouteFile } from '../app/route-files.ts';
import { routingOfApp } from '../app/routing-of-app.ts';
import type { RouteDescription } from '../server/wrap-route.ts';
import type { LoaderContext } from './loader-options.ts';
import { routeSlices } from './route-slices.ts';

/** What a route file's wrapper is told, unless the file needs none. */
export async function describeRoute(
  context: LoaderContext,
  build: Build,
  file: RouteFile,
): Promise<RouteDescription | undefined> {
  const { app, site } = context.getOptions();
  const messages = await routeSlices(context, build, file);
  if (!messages) return undefined;
  const segments = file.segments.map((folder) => {
    const param = parseSegment(folder.replace(/^(\(\.+\))+/, ''))?.names[0];
    return param ? { param } : folder;
  });
  const hasOtherParams = segments.slice(1).some((segment) => typeof segment !== 'string');
  const place = !isLocalized(file) ? 'outside' : hasOtherParams ? 'deeper' : 'locale';
  if (site.mode !== 'export') return { ...messages, place };

  const page =
    file.kind === 'page' && isLocalized(file) ? file.segments.slice(1).join('/') : undefined;
  const slotRoutes = file.kind === 'layout' ? listSlotRoutes(app) : [];
  return {
    ...messages,
    place,
    segments,
    ...(slotRoutes.length > 0 && { slotRoutes: anyOfPatterns(slotRoutes) }),
    ...(page === '404' && { isExportedNotFound: true }),
    ...(page === '' && offerAtRoot(build, app)),
  };
}

/** With `detectOn`, the default locale's home page sends a newcomer on to their own language. */
function offerAtRoot({ project }: Build, app: AppFolder): Pick<RouteDescription, 'offer'> {
  const { config } = project;
  if (!config.detectOn || config.prefix !== 'as-needed') return {};
  const routing = createRouting(routingOfApp(project, app));
  const locale = routing.defaultLocale;
  const homes = new Map(routing.locales.map((each) => [each, routing.path('/', { locale: each })]));
  const code = languageScript(routing, homes, { ...config, fallback: locale, stays: true });
  return { offer: { locale, code } };
}

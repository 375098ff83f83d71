import { dirname } from 'node:path';
import {
  type AppFolder,
  isLocalized,
  layoutsAround,
  listRouteFiles,
  type RouteFile,
} from './route-files.ts';

const SCRIPT = /(?:^|\.)[cm]?[jt]sx?$/;
const MARKDOWN = /(?:^|\.)mdx?$/;

/** Whether the loader can put a server component around a file. Next gives error files none. */
export function isWrappable(app: AppFolder, { kind, extension }: RouteFile): boolean {
  if (kind === 'error' || kind === 'global-error' || kind === 'route') return false;
  return SCRIPT.test(extension) || (app.hasMdxLoader && MARKDOWN.test(extension));
}

/** Whether a file is an error screen that takes the place of every layout. */
export function replacesLayouts(app: AppFolder, file: RouteFile): boolean {
  return file.kind === 'global-error' || (file.kind === 'error' && !layoutsAround(app, file)[0]);
}

/** The files below a layout whose keys ride with it, as they can have no slice of their own. */
export function ridersBelow(app: AppFolder, layout: RouteFile): RouteFile[] {
  if (layout.kind !== 'layout') return [];
  return listRouteFiles(app, dirname(layout.path)).filter(
    (file) =>
      !isWrappable(app, file) &&
      !['route', 'global-error'].includes(file.kind) &&
      layoutsAround(app, file).find((each) => isWrappable(app, each))?.path === layout.path,
  );
}

/** The error screens that replace a layout, and take over its messages, if it is an outermost one. */
export function ridersAbove(app: AppFolder, layout: RouteFile): RouteFile[] {
  // A layout above `[locale]` may have no messages, so the first one inside counts as well.
  const isInner = (): boolean =>
    layoutsAround(app, layout).some((outer) => isLocalized(outer) === isLocalized(layout));
  if (layout.kind !== 'layout' || isInner()) return [];
  return listRouteFiles(app).filter((file) => replacesLayouts(app, file));
}

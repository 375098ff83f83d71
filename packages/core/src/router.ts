// The parts from which a build assembles a site's router for the browser. It may change in any release.

export { hostMode } from './routing/address.ts';
export { capture, captureWhole } from './routing/capture.ts';
export { createDomains } from './routing/domains.ts';
export { readFixedPath, readFixedRoutes, writeFixedHref } from './routing/fixed-routes.ts';
export { listAlternates } from './routing/list-alternates.ts';
export { listPatterns, writeLocalePrefix } from './routing/list-patterns.ts';
export { parseSegment, readPattern } from './routing/pattern.ts';
export { shownPrefix, writePrefix } from './routing/prefix.ts';
export { readPagePath } from './routing/read-page.ts';
export { matchUrl, switchLocale } from './routing/read-url.ts';
export { createRouteList } from './routing/route-list.ts';
export { createSlugReader } from './routing/slugs.ts';
export { splitPath } from './routing/split-path.ts';
export { hadSlash, isNoFile } from './routing/trailing-slash.ts';
export { fillTarget, writeHref } from './routing/write-href.ts';

export { createMatcher, type Matcher, type PatternMatch } from './routing/create-matcher.ts';
export { createRouting } from './routing/create-routing.ts';
export { fillPattern, type ParamValue } from './routing/fill.ts';
export type { Routes, RoutingOptions } from './routing/options.ts';
export { splitPath } from './routing/split-path.ts';
export type {
  Alternate,
  PathOptions,
  PatternParams,
  RegisteredRoutes,
  RegisteredRouting,
  RouteMatch,
  RouteName,
  RouteParams,
  Routing,
  SwitchOptions,
} from './routing/types.ts';

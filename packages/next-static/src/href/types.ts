import type { PathOptions, RegisteredRoutes, RouteName, RouteParams } from '@glossa/core/routing';

type Untranslated = `${string}:${string}` | `${'#' | '?' | '.'}${string}`;

/** A literal must be a route's name, a path or a URL. A plain `string` is taken on trust. */
type Checked<Name extends string> = string extends Name
  ? Name
  : Name extends RouteName | Untranslated
    ? Name
    : RouteName;

type Params<Name extends string> = RouteParams<
  RegisteredRoutes,
  Name extends Untranslated ? '/' : Name
>;

/** `params`, required when the route or pattern has any. */
export type ParamsOption<Name extends string> =
  Record<never, never> extends Params<Name>
    ? { params?: Params<Name> | undefined }
    : { params: Params<Name> };

/** A link's target in parts. Without a `pathname` it is the current page. */
export type HrefObject<Name extends string = string> = {
  pathname?: Checked<Name> | undefined;
  search?: string | undefined;
} & Pick<PathOptions, 'query' | 'hash'> &
  ParamsOption<Name>;

/** A default-locale path (`/about`), a pattern (`/shop/[id]`), a route's name or a URL; or its parts. */
export type Href<Name extends string = string> = Checked<Name> | HrefObject<Name>;

/** A function of a target and options, whose `params` follow the target. */
export interface HrefFunction<Options, Result> {
  <const Name extends string>(href: HrefObject<Name>, options?: Options): Result;
  <const Name extends string>(
    href: Href<Name>,
    ...options: Record<never, never> extends ParamsOption<Name>
      ? [options?: Options & ParamsOption<Name>]
      : [options: Options & ParamsOption<Name>]
  ): Result;
}

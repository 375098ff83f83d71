import type { Request } from '../summary/expression.ts';
import type { OtherLibrary } from '../usage.ts';
import type { Module } from './module-graph.ts';

const LIBRARY =
  /^(?:(?:next|use|react|astro)-intl|[\w-]*i18next[\w-]*|(?:vue|svelte|sveltekit|typesafe)-i18n|next-(?:translate|international)|i18n(?:-js)?|intlayer|node-polyglot|rosetta|ttag|@(?:lingui|tolgee|inlang|ngx-translate|intlify)\/[\w-]+|@(?:formatjs\/intl|fluent\/(?:react|bundle)|nanostores\/i18n|nuxtjs\/i18n|solid-primitives\/i18n))(?:\/|$)/;
/** Paraglide is a folder that its compiler writes into the app. */
const GENERATED = /(?:^|\/)paraglide(?:\/|$)/;
/** What such libraries call their exports. */
const TRANSLATES =
  /^(?:(?:use|get|with)(?:Scoped)?(?:Translat(?:e|ions?)|I18n|Intl)|Trans|FormattedMessage)$/;

/** The imports of other i18n libraries in a module of the project's own, whose calls the scan cannot read. */
export function otherLibrariesOf({ id: file, summary, targets }: Module): OtherLibrary[] {
  if (/[\\/]node_modules[\\/]/.test(file)) return [];
  const isUnread = (request: Request): boolean => targets.get(request)?.length === 0;
  const namesOf = (request: Request): string[] =>
    summary.imported.filter((one) => one.request === request).map(({ name }) => name);
  const isOther = (request: Request): boolean =>
    GENERATED.test(request.specifier) ||
    (isUnread(request) &&
      (LIBRARY.test(request.specifier) || namesOf(request).some((name) => TRANSLATES.test(name))));
  return [...targets.keys()]
    .filter((request) => !request.isUnused && isOther(request))
    .map(({ specifier, line }) => ({ specifier, file, line }));
}

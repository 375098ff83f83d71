import { join } from 'node:path';
import type { Project } from '@glossa/compiler';
import { dottedName, measureCoverage, type Node } from '@glossa/compiler/internal';
import { openingOf } from '../../edit/jsx.ts';
import { findScript } from '../../setup/add-plugin.ts';
import { findAppFolder } from '../../setup/next-app.ts';
import { count } from '../../terminal.ts';
import { type Base, openCatalogs } from '../carry-config.ts';
import { hasEmptyTranslations } from '../catalog-notes.ts';
import { applyImportRules } from '../import-rules.ts';
import { hasLocaleFolder } from '../locale-folder.ts';
import type { Migration } from '../migration.ts';
import { rewriteKeyTypes } from '../types.ts';
import { ValueTypes } from '../value-types.ts';
import { dataOf, findUnknown, Parameter, type Site } from '../values.ts';
import {
  checkTranslation,
  removeSetRequestLocale,
  rewriteCreateFormatter,
  rewriteExtracted,
  rewriteOwnNames,
  rewritePlugin,
  TRANSLATOR,
} from './calls.ts';
import { importTable } from './import-table.ts';
import { PROVIDER, rewriteProvider } from './provider.ts';
import { rewriteRequestConfig } from './request-config.ts';
import {
  awaitProxy,
  carryRouting,
  readRouting,
  rewriteCreateMiddleware,
  rewriteCreateNavigation,
  rewriteDefineRouting,
  rewriteNavigate,
} from './routing.ts';
import { castLocale, noteTypeChange, reviewExpectedErrors } from './type-notes.ts';

export const NEXT_INTL_PACKAGES: RegExp = /^(next|use)-intl$/;

const BUILT_IN_STYLE = /^(short|medium|long|full|integer|percent)$/;

/** The calls that are written otherwise, by what they call. */
const CALL_RULES: [RegExp, (migration: Migration, site: Site) => void][] = [
  [/\/plugin:default$/, rewritePlugin],
  [/:defineRouting$/, rewriteDefineRouting],
  [/:create\w*Navigation$/, rewriteCreateNavigation],
  [/Navigation\(\)\.(getPathname|redirect|permanentRedirect)$/, rewriteNavigate],
  [/\/middleware:default$/, rewriteCreateMiddleware],
  [/\/middleware:default\(\)$/, awaitProxy],
  [/:(unstable_)?setRequestLocale$/, removeSetRequestLocale],
  [/:createFormatter$/, rewriteCreateFormatter],
  [/:createTranslator$/, (migration) => migration.set('precompile', false)],
];

/** Moves an app from next-intl or use-intl. */
export async function migrateNextIntl(migration: Migration): Promise<Base> {
  const routing = readRouting(migration);
  const known = <Value>(value: unknown): Value | undefined =>
    findUnknown(value) ? undefined : (value as Value);
  const base = await openCatalogs(migration, {
    locales: known<string[]>(routing?.locales),
    defaultLocale:
      known<string>(routing?.defaultLocale) ??
      known<string[]>(routing?.locales)?.find((name) => /^en(-US)?$/.test(name)),
  });
  if (migration.target === 'next') carryUrls(migration, routing);
  const renamed = known<string[]>(routing?.locales)?.filter(
    (name) =>
      !((migration.settings.locales as string[] | undefined) ?? base.config.locales).includes(name),
  );
  if (renamed?.length) {
    migration.changes.leave(
      migration.configPath,
      `These locales have other names now, also in URLs, in the cookie and in useLocale(): ${renamed.join(', ')}.`,
    );
  }
  const isTyped = migration.sources.some(({ code }) =>
    /\bMessages: |interface IntlMessages/.test(code),
  );
  // Typed keys would make an error of each key that the app computes.
  if (!isTyped) migration.set('types', false);

  let isPlain = true;
  for (const site of migration.find('CallExpression')) {
    if (!migration.id(site.source, site.node.callee).endsWith(':getRequestConfig')) continue;
    migration.carry(site);
    isPlain &&= rewriteRequestConfig(migration, site);
  }
  if (isPlain && hasEmptyTranslations(base.project)) migration.set('keepEmpty', true);
  const table = importTable(migration);
  const types = new ValueTypes(migration, base.project);
  migration.eachSource((source) => {
    for (const node of source.nodes) {
      if (source.isRemoved(node)) continue;
      if (node.type === 'CallExpression')
        rewriteCall(migration, { source, node }, base.project, types, routing);
      if (node.type !== 'JSXElement') continue;
      const id = migration.id(source, openingOf(node).name as Node);
      if (PROVIDER.test(id)) rewriteProvider(migration, { source, node });
      else if (id.startsWith('next-intl')) {
        migration.carry({ source, node });
        castLocale(migration, { source, node });
      }
    }
    rewriteOwnNames(migration, source);
    rewriteKeyTypes(migration, source);
    types.checkOwnTypes(source);
    reviewExpectedErrors(migration, source);
    applyImportRules(migration, source, table);
  });
  noteMdx(migration);
  if (!migration.isResumed) noteCatalogs(migration, base.project, isPlain);
  return base;
}

function rewriteCall(
  migration: Migration,
  site: Site,
  project: Project,
  types: ValueTypes,
  routing?: Record<string, unknown>,
): void {
  const { source, node } = site;
  const id = migration.id(source, node.callee);
  const isPassed =
    migration.value(source, node.callee) instanceof Parameter &&
    /(^|\.)t(\.(rich|markup|raw|has))?$/.test(dottedName(node.callee));
  if (!isPassed && !/^(next|use)-intl/.test(id)) return;
  const name = /:(\w+)/.exec(id)?.[1] ?? '';
  const rule = importTable(migration).rules.get(name);
  // A string's own methods are no call sites, and what has no rule is listed with its import.
  if (
    /:\w+\(\)(\.\w+)?\(\)|Locale\(\)|Pathname\(\)|Now\(\)/.test(id) &&
    !/Navigation\(\)\.useRouter\(\)\.\w+$/.test(id)
  )
    return;
  if (!isPassed && (!rule || (typeof rule === 'object' && 'advice' in rule))) {
    if (id.includes('(')) migration.sites.set(node, false);
    return;
  }
  migration.carry(site);
  if (isPassed || TRANSLATOR.test(id))
    checkTranslation(
      migration,
      site,
      project,
      dottedName(node.callee).split('.').at(-1) ?? '',
      types,
    );
  if (/Extracted\(\)/.test(id)) rewriteExtracted(migration, site, project, !id.endsWith(')'));
  noteTypeChange(migration, site, id);
  if (id.includes('Navigation().')) castLocale(migration, site);
  CALL_RULES.find(([pattern]) => pattern.test(id))?.[1](migration, site);
  const hasParams = Object.keys(routing?.pathnames ?? {}).some((path) => path.includes('['));
  if (hasParams && id.endsWith('.usePathname') && isCompared(site)) {
    migration.leave(
      site,
      'usePathname() gives a filled path such as /news/3 now, not /news/[id]. Look at what it is compared with.',
    );
  }
}

/** Whether a call's result does more than go into an `href`, or onto the page. */
function isCompared({ source, node }: Site): boolean {
  const uses = node.parent.id ? source.references(node.parent.id) : [node];
  return uses.some(({ parent }) => /^(Binary|Member)Expression$|^Switch/.test(parent.type));
}

function carryUrls(migration: Migration, routing?: Record<string, unknown>): void {
  const { app, changes } = migration;
  const hasUrls = hasLocaleFolder(migration);
  if (routing) carryRouting(migration, routing);
  if (!hasUrls) migration.set('prefix', 'never');
  const folder = join(findAppFolder(app) ?? '', '..');
  const proxy = findScript(changes, join(folder, 'proxy'), join(folder, 'middleware'));
  if (routing && !hasUrls) {
    changes.leave(
      proxy ?? migration.configPath,
      'Locale URLs need the pages right under app/[locale]. Move or rename their folder, and set "prefix" in the config.',
    );
  }
}

/** MDX is not edited. */
function noteMdx({ changes, files, adapter }: Migration): void {
  for (const path of files.filter((name) => name.endsWith('.mdx'))) {
    const text =
      changes.read(path)?.replace(/```.*?```/gs, (sample) => sample.replace(/./g, ' ')) ?? '';
    for (const { index } of text.matchAll(/^import .* from ["'](next|use)-intl/gm)) {
      changes.leave(path, `Import this from '${adapter}'.`, index);
    }
  }
}

/** Says where the same catalogs will read differently. */
function noteCatalogs(
  { changes, configPath, target, settings }: Migration,
  project: Project,
  isPlain: boolean,
): void {
  const names = Object.values(dataOf(settings.formats)).flatMap((group) =>
    Object.keys(dataOf(group)),
  );
  const uses = new RegExp(
    `, *(date|time|number), *(${names.filter((name) => BUILT_IN_STYLE.test(name)).join('|') || '$^'}) *}`,
  );
  const messages = [...project.catalogs.values()].flatMap((catalog) => [...catalog.values()]);
  const styled = messages.find(({ message }) => uses.test(String(message)));
  if (styled) {
    changes.leave(
      configPath,
      `A format named like a built-in style replaces it now, where next-intl merged the two. Look at ${styled.key}.`,
    );
  }
  const missing = measureCoverage(project).reduce((sum, { missing }) => sum + missing.length, 0);
  if (missing > 0 && isPlain && target === 'next') {
    changes.leave(
      configPath,
      `Where a translation is missing (${count(missing, 'time')}), a fallback locale's text shows now, not the key.`,
    );
  }
  for (const catalog of project.catalogs.values()) {
    for (const [key, { message, file, line = 1 }] of catalog) {
      if (!/\p{L}'[{<]/u.test(String(message).replaceAll("''", ''))) continue;
      const position = changes.read(file)?.split('\n', line).join('\n').length;
      changes.leave(
        file,
        `${key}: an apostrophe after a letter is text now, so what follows it is filled in. next-intl printed it as written.`,
        position,
      );
    }
  }
}

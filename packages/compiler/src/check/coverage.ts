import { fallbackLocales } from '../project/fallback-locales.ts';
import { findBroken } from '../project/find-broken.ts';
import type { LoadedConfig, Project } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';

const KEYS_IN_SUMMARY = 3;

/** How much of the default locale's catalog one locale has. */
export interface Coverage {
  locale: string;
  total: number;
  /** The messages that it has, or that a locale of its language has for it, as `de` for `de-AT`. */
  translated: number;
  /** Of those, the ones that come from such a locale. */
  inherited: number;
  missing: string[];
  /** Keys whose message does not parse. They count as neither translated nor missing. */
  broken: string[];
}

function writtenLanguage(locale: string): string {
  const { language, script } = new Intl.Locale(locale).maximize();
  return `${language}-${script}`;
}

/** Sorts the default locale's keys into translated, missing and broken, for one locale. */
export function localeCoverage(project: Project, locale: string, withBroken = true): Coverage {
  const { config, catalogs } = project;
  const own = catalogs.get(locale) ?? new Map();
  const relatives = fallbackLocales(project, locale).filter(
    (fallback) => writtenLanguage(fallback) === writtenLanguage(locale),
  );
  const has = (owner: string, key: string): boolean => {
    const { message, untranslated } = catalogs.get(owner)?.get(key) ?? {};
    if (untranslated) return false;
    if (withBroken && findBroken(catalogs.get(owner) ?? own, owner).has(key)) return false;
    return Boolean(message) || (message === '' && Boolean(config.keepEmpty));
  };
  const broken = withBroken ? findBroken(own, locale) : undefined;

  const coverage: Coverage = {
    locale,
    total: 0,
    translated: 0,
    inherited: 0,
    missing: [],
    broken: [],
  };
  for (const [key, { message }] of catalogs.get(config.defaultLocale) ?? []) {
    if (message === '') continue;
    coverage.total++;
    if (broken?.has(key)) coverage.broken.push(key);
    else if (has(locale, key)) coverage.translated++;
    else if (relatives.some((relative) => has(relative, key))) coverage.inherited++;
    else coverage.missing.push(key);
  }
  coverage.translated += coverage.inherited;
  return coverage;
}

/** The coverage of each locale but the generated ones. */
export function measureCoverage(project: Project): Coverage[] {
  return realLocales(project.config).map((locale) => localeCoverage(project, locale));
}

/** A few lines for a build log about missing translations; `undefined` when there are none. */
export function summarizeMissing(
  { config }: LoadedConfig,
  coverage: Coverage[],
): string | undefined {
  if (config.check['missing-translation'] === 'off') return undefined;
  const lines = coverage
    .filter(({ missing }) => missing.length > 0)
    .map(({ locale, total, missing }) => {
      const keys = missing.slice(0, KEYS_IN_SUMMARY).join(', ');
      const more = missing.length > KEYS_IN_SUMMARY ? ', …' : '';
      return `  ${locale}: ${missing.length} of ${total} missing (${keys}${more})`;
    });
  if (lines.length === 0) return undefined;
  return ['Some translations are missing; "glossa check" lists them.', ...lines].join('\n');
}

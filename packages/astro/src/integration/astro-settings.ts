import type { GlossaConfig } from '@glossa/core';
import type { AstroConfig } from 'astro';

type Settings = Partial<GlossaConfig>;

/** What Astro's own `i18n` says, so that a site that has it lists its locales once. */
export function astroDefaults({ i18n }: AstroConfig): Settings {
  if (!i18n) return {};
  const prefixes: Record<string, string> = {};
  let { defaultLocale } = i18n;
  const locales = i18n.locales.map((locale) => {
    if (typeof locale === 'string') return locale;
    const [code] = locale.codes;
    prefixes[code] = `/${locale.path}`;
    if (locale.path === defaultLocale) defaultLocale = code;
    return code;
  });
  const isAlways = i18n.routing === 'manual' || i18n.routing.prefixDefaultLocale;
  return {
    locales,
    defaultLocale,
    prefix: isAlways ? 'always' : 'as-needed',
    ...(Object.keys(prefixes).length > 0 && { prefixes }),
  };
}

/** What Astro decides alone, since it is Astro that serves the URLs. */
export function astroOverrides({ base, trailingSlash }: AstroConfig): Settings {
  return { base, ...(trailingSlash !== 'ignore' && { trailingSlash }) };
}

export function hasSitemap({ integrations }: AstroConfig): boolean {
  return integrations.some(({ name }) => name === '@astrojs/sitemap');
}

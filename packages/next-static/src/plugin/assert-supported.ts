import { ProjectError } from '@glossa/compiler';
import type { GlossaConfig } from '@glossa/core';
import { listRoutes } from '@glossa/core/internal';
import type { Routing } from '@glossa/core/routing';
import type { NextConfig } from 'next';

/** Refuses a bundler with which pages would not get their messages. */
export function assertTurbopack(): void {
  // Next sets this variable for `dev` and `build` when they run on Turbopack.
  if (process.env.TURBOPACK || process.argv.includes('typegen')) return;
  throw new ProjectError(
    'withGlossa needs Turbopack, the default bundler. Run next without --webpack.',
  );
}

/** What in a config only a server can do, if anything. */
export function serverOnly({
  prefix,
  locales,
  domains,
  detectOn,
}: GlossaConfig): string | undefined {
  if (prefix === 'never' && locales.length > 1) {
    return "prefix: 'never' needs a server to pick the locale, as a static export has one file for each URL. Use 'as-needed' or 'always' in glossa.config.";
  }
  if (domains) {
    return 'domains needs a server to pick the locale, as a static export is one site. Remove it from glossa.config.';
  }
  return detectOn === 'all'
    ? "detectOn: 'all' needs a server. A static export can offer the visitor's language at / alone: use 'home'."
    : undefined;
}

/** Refuses URLs that an app with no `[locale]` folder cannot have. */
export function assertSamePaths({ options, defaultLocale }: Routing): void {
  const translated = listRoutes(options, defaultLocale).find(({ page, paths }) =>
    Object.values(paths).some((path) => path !== page),
  );
  const setting = (['slugs', 'prefixes'] as const).find(
    (name) => Object.keys(options[name] ?? {})[0],
  );
  if (!translated && !setting) return;
  throw new ProjectError(
    `${translated ? `the route "${translated.name}"` : setting} of glossa.config would give a locale URLs of its own. That needs the pages in app/[locale], and the proxy.`,
  );
}

/** Refuses URLs on which the two configs disagree. */
export function assertSameUrls(routing: Routing, config: NextConfig): void {
  const { trailingSlash } = routing.options;
  if (routing.base !== (config.basePath ?? '')) {
    throw new ProjectError(
      `glossa.config has base: '${routing.base}', but next.config has basePath: '${config.basePath ?? ''}'. Set it in next.config alone.`,
    );
  }
  if (trailingSlash !== (config.trailingSlash ? 'always' : 'never')) {
    throw new ProjectError(
      `glossa.config has trailingSlash: '${trailingSlash}', but next.config has trailingSlash: ${Boolean(config.trailingSlash)}. Set it in next.config alone.`,
    );
  }
}

import { ProjectError } from '@glossa/compiler';
import type { Routing } from '@glossa/core/routing';
import type { NextConfig } from 'next';

/** Refuses a way of running Next in which pages would not get their paths or messages. */
export function assertExportable(config: NextConfig, isDevelopment: boolean): void {
  // Apps often set `output` for the build alone.
  if (!isDevelopment && config.output !== 'export') {
    throw new ProjectError(
      "withGlossa is for static exports: add output: 'export' to next.config. " +
        'For a Next server, use <TranslationProvider> without the plugin.',
    );
  }
  // Next sets this variable for `dev` and `build` when they run on Turbopack.
  const isTypegen = process.argv.includes('typegen');
  if (!process.env.TURBOPACK && !isTypegen) {
    throw new ProjectError(
      'withGlossa needs Turbopack, the default bundler. Run next without --webpack.',
    );
  }
}

/** Refuses URLs that files cannot give, or on which the two configs disagree. */
export function assertSameUrls(routing: Routing, config: NextConfig): void {
  const { domains, trailingSlash } = routing.options;
  if (routing.prefix === 'never' && routing.locales.length > 1) {
    throw new ProjectError(
      "prefix: 'never' needs a server to pick the locale, as a static export has one file for each URL. Use 'as-needed' or 'always' in glossa.config.",
    );
  }
  if (domains) {
    throw new ProjectError(
      'domains needs a server to pick the locale, as a static export is one site. Remove it from glossa.config.',
    );
  }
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

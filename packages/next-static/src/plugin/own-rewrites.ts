import type { Rewrite } from './dev-rewrites.ts';
import type { NextSettings } from './next-settings.ts';

type Rewrites = Required<
  Exclude<Awaited<ReturnType<NonNullable<NextSettings['rewrites']>>>, unknown[]>
>;

async function rewritesOf(config: NextSettings): Promise<Rewrites> {
  const given = (await config.rewrites?.()) ?? [];
  const {
    beforeFiles = [],
    afterFiles = [],
    fallback = [],
  }: Partial<Rewrites> = Array.isArray(given) ? { afterFiles: given } : given;
  return { beforeFiles, afterFiles, fallback };
}

/** A config with our rewrites after the app's. */
export function withRewrites(
  config: NextSettings,
  ours: () => Promise<{ afterFiles?: Rewrite[]; fallback: Rewrite[] }>,
): NextSettings {
  return {
    ...config,
    async rewrites() {
      const theirs = await rewritesOf(config);
      const { afterFiles = [], fallback } = await ours();
      return {
        beforeFiles: theirs.beforeFiles,
        afterFiles: [...theirs.afterFiles, ...afterFiles],
        fallback: [...theirs.fallback, ...fallback],
      };
    },
  };
}

/**
 * The sources of the app's rewrites that the proxy must not give a locale, such as `/ingest/:path*`.
 * One that starts with a param or a locale, or that has a condition, is about the pages themselves.
 */
export async function foreignSources(
  config: NextSettings,
  locales: readonly string[],
): Promise<string[]> {
  return Object.values(await rewritesOf(config))
    .flat()
    .filter(({ source, has, missing }) => {
      const first = source.split('/')[1] ?? '';
      return /^[^:({]/.test(first) && !locales.includes(first) && !has && !missing;
    })
    .map(({ source }) => source);
}

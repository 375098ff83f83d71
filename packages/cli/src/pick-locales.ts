import { ProjectError } from '@glossa/compiler';
import { type LoadedConfig, normalizeLocale } from '@glossa/compiler/internal';

/** Gathers an option that takes a list, whether it is repeated or written with commas. */
export function collectList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(/[\s,]+/).filter(Boolean)];
}

/** The configured locales that `--locale` names, in any spelling; all of them without it. */
export function pickLocales({ config }: LoadedConfig, names?: string[]): string[] {
  const picked = names?.map((name) => {
    const tag = normalizeLocale(name);
    const locale = config.locales.find(
      (candidate) => candidate === name || (tag && normalizeLocale(candidate) === tag),
    );
    if (locale) return locale;
    throw new ProjectError(`"${name}" is not among the locales (${config.locales.join(', ')}).`);
  });
  return [...new Set(picked ?? config.locales)];
}

import {
  listRoutes,
  paramNames,
  parsePattern,
  printParam,
  printPattern,
} from '@glossa/core/internal';
import type { Routing } from '@glossa/core/routing';

/** The pattern of each route's page, in Next's spelling, and of each translated slug. */
export function translatedPatterns({ options, defaultLocale }: Routing): string[] {
  return listRoutes(options, defaultLocale).flatMap(({ name, page }) => {
    const pattern = parsePattern(page);
    const slugs = options.slugs?.[name] ?? {};
    const byParam = Array.isArray(slugs)
      ? [[paramNames(pattern).at(-1), slugs] as const]
      : Object.entries(slugs);
    let choices: Record<string, string | undefined>[] = [{}];
    for (const [param = '', rows] of byParam) {
      const spellings: string[] = rows.map((row: Record<string, string>) => row[defaultLocale]);
      choices = choices.flatMap((each) => [
        each,
        ...spellings.map((slug) => ({ ...each, [param]: slug })),
      ]);
    }
    return choices.map((chosen) =>
      printPattern(pattern, (param, isRest) => chosen[param] ?? printParam(param, isRest)),
    );
  });
}

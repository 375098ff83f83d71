import type { Routing } from '@glossa/core/routing';

/** The default locale's pattern of each route, in Next's spelling, and of each translated slug. */
export function translatedPatterns({ options, defaultLocale }: Routing): string[] {
  return Object.entries(options.routes ?? {}).flatMap(([name, paths]) => {
    const pattern = (typeof paths === 'string' ? paths : (paths[defaultLocale] ?? name))
      .replace(
        /(?<=\/)(?::(\w+)\*|\*(\w*))(?=\/|$)/,
        (_all, one, other) => `[...${one || other || 'rest'}]`,
      )
      .replace(/(?<=[/.-]):(\w+)/g, '[$1]');
    const params = new Map(
      [...pattern.matchAll(/\[+(?:\.\.\.)?([^[\]]+)\]+/g)].map(([text, param]) => [param, text]),
    );
    const slugs = options.slugs?.[name] ?? {};
    const byParam = Array.isArray(slugs)
      ? [[[...params.keys()].at(-1), slugs] as const]
      : Object.entries(slugs);
    let patterns = [pattern];
    for (const [param, rows] of byParam) {
      const text = params.get(param) ?? '';
      const spellings: string[] = rows.map((row: Record<string, string>) => row[defaultLocale]);
      patterns = patterns.flatMap((each) => [
        each,
        ...spellings.map((slug) => each.replace(text, () => slug)),
      ]);
    }
    return patterns;
  });
}

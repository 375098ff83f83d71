import type { Subtags } from './parse-tag.ts';

const AMERICAS =
  '003 005 013 019 021 029 419 ag ai ar aw bb bl bm bo bq br bs bz ca cl co cr cu cw dm do ec fk gd gf gl gp gt gy hn ht jm kn ky lc mf mq ms mx ni pa pe pm pr py sr sv sx tc tt us uy vc ve vg vi';

/**
 * CLDR splits some languages in two. Each row holds the regions of one group, the region that
 * stands for that group, and the region that stands for everywhere else.
 */
const GROUPS: Record<string, [members: string, inside: string, outside: string]> = {
  ar: ['dz eh ly ma mr tn', 'ma', '001'],
  en: ['as gu mh mp ph pr um us vi', 'us', 'gb'],
  es: [AMERICAS, '419', 'es'],
  pt: [AMERICAS, 'br', 'pt'],
  zh: ['hk mo', 'hk', 'tw'],
};

/** The region that stands for a locale's group: `419` for es-MX, `gb` for en-AU. */
export function regionalGroup({ language, region = '' }: Subtags): string | undefined {
  const group = Object.hasOwn(GROUPS, language) ? GROUPS[language] : undefined;
  return group && (group[0].split(' ').includes(region) ? group[1] : group[2]);
}

import type { Subtags } from './parse-tag.ts';

// These tables stand in for `Intl.Locale` on engines without it, such as Hermes. They cover the
// languages that phones offer; any other is taken to be written in Latin letters.

const SCRIPTS: Record<string, string> = {
  arab: 'ar bal ckb fa ks ps sd ug ur az-iq az-ir pa-pk uz-af',
  beng: 'as bn mni',
  cyrl: 'ba be bg ce cv kk ky mk mn os ru sah sr tg tt uk az-ru',
  deva: 'bgc bho brx doi hi kok mai mr ne raj sa xnr sd-in',
  ethi: 'am ti',
  hans: 'zh yue-cn',
  hant: 'yue zh-hk zh-mo zh-tw zh-us zh-au zh-gb',
  hebr: 'he yi',
  latn: 'sr-me sr-ro sr-tr',
  tibt: 'bo dz',
  armn: 'hy',
  cans: 'csw iu',
  cher: 'chr',
  geor: 'ka',
  grek: 'el',
  gujr: 'gu',
  guru: 'pa',
  jpan: 'ja',
  khmr: 'km',
  knda: 'kn',
  kore: 'ko',
  laoo: 'lo',
  mlym: 'ml',
  mymr: 'my',
  nkoo: 'nqo',
  olck: 'sat',
  orya: 'or',
  sinh: 'si',
  syrc: 'syr',
  taml: 'ta',
  telu: 'te',
  thaa: 'dv',
  thai: 'th',
  yiii: 'ii',
};

/** Only languages used in several regions, whose main region is not spelt like the language. */
const REGIONS =
  'af-za ar-eg bn-bd ca-es da-dk el-gr en-us fa-ir ko-kr ms-my nb-no ne-np pt-br sq-al sr-rs sv-se sw-tz ta-in ur-pk zh-cn';

function scriptOf(tag: string): string | undefined {
  return Object.keys(SCRIPTS).find((script) => SCRIPTS[script]?.split(' ').includes(tag));
}

/** Fills in the likely script and region from a small table. */
export function guessSubtags(subtags: Subtags): Subtags {
  const { language, region } = subtags;
  const script = subtags.script ?? scriptOf(`${language}-${region}`) ?? scriptOf(language);
  const listed = REGIONS.split(' ').find((pair) => pair.startsWith(`${language}-`));
  const mainRegion = script === 'hant' ? 'tw' : (listed?.slice(-2) ?? language);
  return { ...subtags, script: script ?? 'latn', region: region ?? mainRegion };
}

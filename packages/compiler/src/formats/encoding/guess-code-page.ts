import iconv from 'iconv-lite';

interface CodePage {
  name: string;
  languages: string;
  /** The letters beyond ASCII that text in these languages is expected to hold. */
  letters: RegExp;
}

/** What Windows saves "ANSI" text in. Central European letters tell it from ISO-8859-2. */
const CODE_PAGES: CodePage[] = [
  { name: 'windows-1250', languages: 'pl', letters: /[ąćęłńóśźżé]/i },
  { name: 'windows-1250', languages: 'cs', letters: /[áčďéěíňóřšťúůýž]/i },
  { name: 'windows-1250', languages: 'sk', letters: /[áäčďéíĺľňóôŕšťúýž]/i },
  { name: 'windows-1250', languages: 'hu', letters: /[áéíóöőúüű]/i },
  { name: 'windows-1250', languages: 'ro', letters: /[ăâîşţ]/i },
  { name: 'windows-1250', languages: 'bs hr sl sr-Latn', letters: /[čćđšž]/i },
  { name: 'windows-1251', languages: 'be bg mk ru sr-Cyrl uk', letters: /\p{sc=Cyrillic}/u },
  {
    name: 'windows-1252',
    languages: 'af ca da de en es eu fi fr ga gl id is it ms nb nl nn no pt sv sw',
    letters: /[ß-öø-ÿœªº]/i,
  },
  { name: 'windows-1253', languages: 'el', letters: /\p{sc=Greek}/u },
  { name: 'windows-1254', languages: 'az tr', letters: /[âçğıİîöşûü]/i },
  { name: 'windows-1255', languages: 'he', letters: /\p{sc=Hebrew}/u },
  { name: 'windows-1256', languages: 'ar fa ur', letters: /\p{scx=Arabic}/u },
  { name: 'windows-1257', languages: 'et lt lv', letters: /[āąäčēėęģīįķļņõöšūųüž]/i },
  { name: 'windows-874', languages: 'th', letters: /\p{sc=Thai}/u },
  { name: 'shift_jis', languages: 'ja', letters: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/ },
  { name: 'gbk', languages: 'zh-Hans', letters: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/ },
  { name: 'big5', languages: 'zh-Hant', letters: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/ },
  { name: 'cp949', languages: 'ko', letters: /[\uac00-\ud7a3]/ },
];

const PUNCTUATION = /[\u00a0¡¿«»‹›„“”‘’‚–—…•·€£¥©®™°§×№]/;
/** Signs of another code page: `grÈce`, `chu»ka`, `‚t‚`, or a whole word of accented letters. */
const GARBLED =
  /\p{Ll}(?!\p{ASCII})\p{Lu}|\p{L}[«»‹›„‚•©®™°§£¥¡¿€]\p{L}|\p{L}[‚„]|[À-ÿ]{4}|[^\s\p{ASCII}]?\ufffd/gu;
const TOLERATED_SHARE = 0.02;
const SAMPLE_BYTES = 1024 * 1024;

/** The Windows code page of one of `locales`, if the bytes read as text of theirs in just one. */
export function guessCodePage(bytes: Buffer, locales: readonly string[]): string | undefined {
  const pages = locales.flatMap((locale) => codePageOf(locale) ?? []);
  const fitting = [...new Set(pages.map((page) => page.name))].filter((name) =>
    isPlausible(
      iconv.decode(bytes.subarray(0, SAMPLE_BYTES), name),
      pages.filter((page) => page.name === name),
    ),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function codePageOf(locale: string): CodePage | undefined {
  try {
    const { language, script } = new Intl.Locale(locale).maximize();
    const names = [language, `${language}-${script}`];
    return CODE_PAGES.find((page) =>
      page.languages.split(' ').some((name) => names.includes(name)),
    );
  } catch {
    return undefined;
  }
}

function isPlausible(text: string, pages: CodePage[]): boolean {
  const special = text.match(/\P{ASCII}/gu) ?? [];
  const foreign = special.filter(
    (letter) => !PUNCTUATION.test(letter) && !pages.some((page) => page.letters.test(letter)),
  );
  const garbled = text.replace(/\\[nrt]/g, ' ').match(GARBLED) ?? [];
  return foreign.length + garbled.length <= special.length * TOLERATED_SHARE;
}

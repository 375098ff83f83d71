import { guessSubtags } from './guess-subtags.ts';
import { parseTag, type Subtags } from './parse-tag.ts';

/** Codes that engines leave alone, or that must be known where `Intl.Locale` is absent. */
const EQUIVALENT_LANGUAGES: Record<string, string> = {
  cmn: 'zh',
  in: 'id',
  iw: 'he',
  ji: 'yi',
  jw: 'jv',
  mo: 'ro',
  no: 'nb',
  sh: 'sr',
  tl: 'fil',
};

function currentCode(language: string): string {
  return (
    (Object.hasOwn(EQUIVALENT_LANGUAGES, language) && EQUIVALENT_LANGUAGES[language]) || language
  );
}

/** Replaces a legacy language code, and fills in the script and region that a tag implies. */
export function likelySubtags(subtags: Subtags): Subtags {
  const { region, variants } = subtags;
  const language = currentCode(subtags.language);
  const script = subtags.script ?? (subtags.language === 'sh' ? 'latn' : undefined);
  const current = { language, script, region, variants };
  // A bare `und` would become English, which nobody asked for.
  if (language === 'und' && !script && !region) return current;
  try {
    const tag = [language, script, region].filter(Boolean).join('-');
    const likely = parseTag(new Intl.Locale(tag).maximize().baseName) ?? current;
    return { ...likely, language: currentCode(likely.language), variants };
  } catch {
    return guessSubtags(current);
  }
}

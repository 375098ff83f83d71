import { MAX_CACHE_ENTRIES } from '../limits.ts';
import { likelySubtags } from './likely-subtags.ts';
import { parseTag, type Subtags } from './parse-tag.ts';
import { regionalGroup } from './regional-group.ts';

/** A tag with its likely subtags filled in. */
export interface TagDescription extends Subtags {
  /** The subtags as they were written. */
  written: Subtags;
  /** The region that stands for its regional group, in languages that have groups. */
  group: string | undefined;
  /** Whether its region is the one that the language implies, as in de-DE. */
  isMainRegion: boolean;
  /** en-XA and ar-XB are garbled on purpose, so only someone who names them gets them. */
  isPseudo: boolean;
}

const descriptions = new Map<string, TagDescription>();

/** Works out what a tag means. Asking `Intl.Locale` takes microseconds, so answers are kept. */
export function describeTag(tag: string): TagDescription | undefined {
  const known = descriptions.get(tag);
  if (known) return known;
  const written = parseTag(tag);
  if (!written) return undefined;
  const likely = likelySubtags(written);
  const main = written.region ? likelySubtags({ ...likely, region: undefined }) : likely;
  const description = {
    ...likely,
    written,
    group: regionalGroup(likely),
    isMainRegion: main.region === likely.region,
    isPseudo: /^x[abc]$/.test(written.region ?? ''),
  };
  if (descriptions.size > MAX_CACHE_ENTRIES) descriptions.clear();
  descriptions.set(tag, description);
  return description;
}

/** An `Accept-Language` header, one tag, or a list of either. */
export type RequestedLocales = string | readonly (string | null | undefined)[] | null | undefined;

export interface Preferences {
  /** Tags, the most wanted first. */
  wanted: string[];
  /** Tags with `q=0`. */
  refused: string[];
  /** Whether `*` is among the wanted. */
  takesAny: boolean;
}

/** Bounds the work that one header can cause. Browsers send a handful. */
const MOST_ENTRIES = 128;

function qualityOf(parameters: string[]): number {
  for (const parameter of parameters) {
    const [name = '', value = ''] = parameter.split('=');
    if (name.trim().toLowerCase() !== 'q') continue;
    const quality = Number.parseFloat(value);
    // A language with an unreadable weight was still asked for, so it comes last.
    return Number.isNaN(quality) ? Number.MIN_VALUE : Math.min(quality, 1);
  }
  return 1;
}

/** Orders requested tags by quality value, then by position. */
export function parsePreferences(requested: RequestedLocales): Preferences {
  const entries = [requested]
    .flat()
    .filter((item) => typeof item === 'string')
    .join()
    .split(',', MOST_ENTRIES)
    .map((entry) => {
      const [tag = '', ...parameters] = entry.split(';');
      return { tag: tag.trim(), quality: qualityOf(parameters) };
    })
    .filter(({ tag }) => tag)
    .sort((first, second) => second.quality - first.quality);
  const accepted = entries.filter(({ quality }) => quality > 0).map(({ tag }) => tag);
  return {
    wanted: accepted.filter((tag) => tag !== '*'),
    takesAny: accepted.includes('*'),
    refused: entries.filter(({ quality }) => quality <= 0).map(({ tag }) => tag),
  };
}

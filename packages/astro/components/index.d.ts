// The components' types, in a form that TypeScript can read without Astro's language tools.
import type { RichSegment } from '@glossa/core';
import type { HTMLAttributes } from 'astro/types';

/**
 * An element's name or an Astro component. It has no call signature, so that a function written in
 * its place is typed as the renderer below.
 */
type Element = string | CallableFunction;

/**
 * What a tag becomes: an element, an element with attributes, or the result of a function. The
 * function gets the tag's content as HTML, and gives markup or an HTML string.
 */
export type TagRenderer =
  Element | ({ as: Element } & Record<string, unknown>) | ((children: string) => unknown);

export interface RichTextProps {
  segments: readonly RichSegment[];
  tags?: Record<string, TagRenderer>;
  [tag: string]: TagRenderer | object | undefined;
}

export interface LocaleHeadProps {
  /** `false` leaves out the canonical link, for a site that writes its own. */
  canonical?: boolean;
}

export interface LanguageSwitcherProps extends HTMLAttributes<'nav'> {
  /** The accessible name of the list, such as `t('nav.language')`. */
  label?: string;
  /** What to call each locale. By default its name in its own language. */
  names?: Record<string, string>;
}

/** Renders the segments of `t.rich`. Each tag goes to the entry of `tags`, the prop or the slot of its name. */
export declare function RichText(props: RichTextProps): unknown;

/** The page's canonical URL, and its hreflang links with `x-default`. Put it in `<head>`. */
export declare function LocaleHead(props: LocaleHeadProps): unknown;

/** Links to the current page in each language. It has no styles and no script. */
export declare function LanguageSwitcher(props: LanguageSwitcherProps): unknown;

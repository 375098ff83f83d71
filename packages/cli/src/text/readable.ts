// Which text is meant for people, by its look and by where it stands.
import type { Source } from '../edit/source.ts';
import { attributeText, type Element, isComponent } from './markup.ts';

const CODE_ELEMENT =
  /^(code|pre|kbd|samp|var|script|style|textarea|math|Code|CodeBlock|Prism|Script|\w*Highlighter|\w*Markdown|Trans|Message|FormattedMessage)$/;
const UNTRANSLATED_CLASS = /\b(notranslate|material-(icons|symbols))/;
const READ_ATTRIBUTE =
  /^(alt|title|placeholder|label|aria-(label|description|placeholder|roledescription|valuetext))$/;
const READ_META = /^((og|twitter):)?(description|title|image:alt)$/;
const READ_PROP =
  /^(alt|(sub)?title|(sub)?heading|headline|tagline|description|summary|caption|text|label|placeholder|message|hint|tooltip|question|answer|disclaimer)\d*$/;
const CODE_PROP = /class|style|^(id|key|name|href|src|srcset|sizes|media|path|d|code|font\w*)$/i;
/** A URL, an address, or the name of a file or a host. */
const LOCATOR =
  /\S*(:\/\/|@\w)\S*|(?<!\S)(\.{0,2}\/|www\.)\S+|^\s*[\w/-]+(\.[a-z]{2,6})+(\/\S*)?\s*$/g;

/** Whether text has something to translate. A lone Latin letter is a symbol. */
export function hasWords(text: string): boolean {
  return /\p{L}\p{M}*\p{L}|(?![a-z])\p{Lo}/iu.test(text.replace(LOCATOR, ''));
}

/** Whether an element's content is code, or is marked as staying in its language. */
export function isUntranslated(source: Source, element: Element): boolean {
  const value = (name: string): string | undefined => attributeText(source, element, name);
  return (
    /\bno\b/.test(value('translate') ?? '') ||
    UNTRANSLATED_CLASS.test(value('class') ?? value('className') ?? '') ||
    // A quotation, or a language's own name in a switcher.
    (element.name !== 'html' && /^[a-z]{2,3}(-|$)/.test(value('lang') ?? ''))
  );
}

export function holdsCode(source: Source, element: Element): boolean {
  return CODE_ELEMENT.test(element.name) || attributeText(source, element, 'is:raw') !== undefined;
}

/** Whether people read an attribute of an HTML element. */
export function isReadAttribute(source: Source, element: Element, name: string): boolean {
  const value = (other: string): string => attributeText(source, element, other) ?? '';
  if (isComponent(element) || element.name === 'link') return false;
  if (element.name === 'meta') {
    return name === 'content' && READ_META.test(value('name') || value('property'));
  }
  const isButton = element.name === 'input' && /^(submit|button|reset)$/.test(value('type'));
  return READ_ATTRIBUTE.test(name) || (isButton && name === 'value');
}

/** Whether a component shows a prop with this text. Only the name and the look of it can tell. */
export function judgeProp(name: string, text: string): 'shown' | 'unsure' | 'code' {
  // `placeholder="blur"` and `text="text-lg font-bold"` are settings.
  const isSetting =
    /^[a-z\d]\S*$/.test(text) || (/^[a-z][a-z\d\s:/-]*$/.test(text) && /\w[-:]\w/.test(text));
  if (CODE_PROP.test(name) || isSetting) return 'code';
  const lastWord = name.replace(/^.*(?=[A-Z])/, '').toLowerCase();
  if (READ_ATTRIBUTE.test(name) || READ_PROP.test(lastWord)) return 'shown';
  if (/^\p{Lu}\p{Ll}*[^\s]*(\s+\S+){3}/u.test(text) && !/[{};=]/.test(text)) return 'shown';
  return /^\p{Lu}\p{Ll}+\s+\p{L}/u.test(text) ? 'unsure' : 'code';
}

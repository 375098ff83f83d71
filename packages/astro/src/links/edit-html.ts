import { htmlOutput } from '@glossa/core';
import { decodeHTMLAttribute } from 'entities/decode';
import { Tokenizer } from 'htmlparser2';

/** Gives the attributes to set on an element. */
export type EditElement = (
  name: string,
  attribute: (name: string) => string | undefined,
) => Record<string, string | undefined> | undefined;

/** Takes a document piece by piece, and gives back as much as it can of each. */
export interface HtmlEditor {
  write(text: string): string;
  end(): string;
}

interface Attribute {
  start: number;
  end: number;
  value: string;
}

/** An island must hydrate over the markup that it rendered, and a sample must show what was written. */
const CLOSED = ['astro-island', 'pre', 'code', 'samp'];
/** What a page puts inside an island is the page's own. */
const SLOTS = ['astro-slot', 'astro-static-slot'];
const UNFINISHED_NAME = /<\/?[\w-]*$/;

const ignore = (): void => {};

/** Sets attributes in streamed HTML, outside islands and code samples. All else stays as written. */
export function createHtmlEditor(edit: EditElement): HtmlEditor {
  /** The text that has come in but not gone out, and where in the document it starts. */
  let pending = '';
  let offset = 0;
  let output = '';
  let tag: { name: string; end: number; attributes: Map<string, Attribute> } | undefined;
  let attribute: Attribute = { start: 0, end: 0, value: '' };
  const regions: { name: string; isClosed: boolean }[] = [];

  const read = (start: number, end: number): string => pending.slice(start - offset, end - offset);

  function replace(start: number, end: number, text: string): void {
    output += read(offset, start) + text;
    pending = pending.slice(end - offset);
    offset = end;
  }

  function finishTag(): void {
    if (!tag) return;
    const { name, end, attributes } = tag;
    tag = undefined;
    const isClosed = regions.at(-1)?.isClosed ?? false;
    if (CLOSED.includes(name)) regions.push({ name, isClosed: true });
    else if (SLOTS.includes(name)) regions.push({ name, isClosed: false });
    else if (name === 'template')
      regions.push({ name, isClosed: isClosed && !attributes.has('data-astro-template') });
    if (isClosed) return;

    const changes = edit(name, (key) => {
      const value = attributes.get(key)?.value;
      return value && decodeHTMLAttribute(value);
    });
    const edits = Object.entries(changes ?? {}).flatMap(([key, value]) => {
      if (value === undefined) return [];
      const text = `${key}="${htmlOutput.leaf(value)}"`;
      const old = attributes.get(key);
      return old ? { ...old, text } : { start: end, end, text: ` ${text}` };
    });
    for (const each of edits.sort((one, other) => one.start - other.start))
      replace(each.start, each.end, each.text);
  }

  const tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        tag = { name: read(start, end).toLowerCase(), end, attributes: new Map() };
      },
      onattribname(start, end) {
        attribute = { start, end, value: '' };
        const name = read(start, end).toLowerCase();
        // Of two attributes with one name, a browser takes the first.
        if (!tag?.attributes.has(name)) tag?.attributes.set(name, attribute);
      },
      onattribdata(start, end) {
        attribute.value += read(start, end);
      },
      onattribend(_quote, end) {
        attribute.end = end;
      },
      onopentagend: finishTag,
      onselfclosingtag: finishTag,
      onclosetag(start, end) {
        if (regions.length === 0) return;
        const name = read(start, end).toLowerCase();
        const index = regions.findLastIndex((region) => region.name === name);
        if (index >= 0) regions.length = index;
      },
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );

  function take(end: number): string {
    replace(end, end, '');
    const text = output;
    output = '';
    return text;
  }

  return {
    write(text) {
      pending += text;
      tokenizer.write(text);
      const last = Math.max(0, pending.lastIndexOf('<'));
      const isCut = UNFINISHED_NAME.test(pending.slice(last));
      return take(tag ? tag.end : offset + (isCut ? last : pending.length));
    },
    end: () => take(offset + pending.length),
  };
}

/** Which attribute of an element is a link that should stay in its page's locale. */
export function linkAttribute(...[name, attribute]: Parameters<EditElement>): string | undefined {
  if (name === 'form') return 'action';
  if (name === 'button' || name === 'input') return 'formaction';
  const isLink =
    name === 'a' || name === 'area' || (name === 'link' && attribute('rel') === 'alternate');
  return isLink && attribute('hreflang') === undefined ? 'href' : undefined;
}

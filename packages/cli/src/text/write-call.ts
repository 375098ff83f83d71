import { dottedName, type Node, unwrap } from '@glossa/compiler/internal';
import { printMessage } from '@glossa/core/internal';
import { braces } from '../edit/code-style.ts';
import { importName } from '../edit/imports.ts';
import type { Source, Span } from '../edit/source.ts';
import { outcomes } from './find-in-expression.ts';
import type { Found } from './finder.ts';
import { camelCase, firstFree } from './name-keys.ts';
import type { Part, Tag } from './parts.ts';
import type { Rendering } from './text-files.ts';

const LINE_WIDTH = 100;
const TAG_NAMES: Record<string, string> = { a: 'link', br: 'lineBreak', var: 'variable' };
/** Svelte's snippets are variables, and props of `RichText`. */
const RESERVED = /^(children|segments|tags|class|default|new|in|for|if|switch|case|delete|this)$/;

/** A text as a message, with the code for each of its values and tags. */
export interface Draft {
  message: string;
  values: Map<string, string>;
  tags: Map<string, Tag>;
  isRich: boolean;
}

/** `user.name` is called `name`, or else `userName`. */
function valueNames(expression: Node): string[] {
  const node = unwrap(expression);
  if (node.type === 'CallExpression') {
    const called = dottedName(node.callee) || '.';
    const subject = /\.to[A-Z]\w*$|\.(trim|join|slice)$/.test(called)
      ? unwrap(node.callee).object
      : undefined;
    const name = called.replace(/^.*\./, '').replace(/^(get|format)(Full|Formatted)?/, '');
    if (subject || !name) return valueNames(subject ?? node.arguments[0] ?? node.callee);
    return [camelCase(name)];
  }
  const path = (dottedName(node) || dottedName(outcomes(node)[0] as Node)).split('.');
  const names = [1, 2].map((length) => camelCase(path.slice(-length).join(' ')));
  if (names[0] === 'length') return ['count', camelCase(`${path.at(-2)} count`)];
  return /^\p{L}/u.test(names[0] as string) ? names : ['value'];
}

/** Markup shows nothing for a missing value, while a message would report it. */
function valueCode(source: Source, node: Node): string {
  const code = source.text(node);
  const name = dottedName(node).split('.').at(-1);
  const isOptional =
    name && new RegExp(`[\\s{,;]${name.replaceAll('$', '\\$')}\\?:`).test(source.code);
  const hasDefault =
    node.type === 'Identifier' && source.declaration(node)?.parent.type === 'AssignmentPattern';
  const mayLack = node.type === 'ChainExpression' || (isOptional && !hasDefault);
  return mayLack ? `${code} ?? ${source.quote('')}` : code;
}

const codeOf = (source: Source, code: Span | string = ''): string =>
  typeof code === 'string' ? code : source.text(code);

/** Names a text's values and tags, and writes it as ICU. */
export function draftMessage(source: Source, { parts }: Found): Draft {
  const draft: Draft = { message: '', values: new Map(), tags: new Map(), isRich: false };
  const isSvelte = source.path.endsWith('.svelte');

  function print(part: Part): Parameters<typeof printMessage>[0] {
    if (typeof part === 'string') return [part];
    if ('value' in part) {
      const code = valueCode(source, part.value);
      const isFree = (name: string): boolean =>
        !draft.tags.has(name) && (draft.values.get(name) ?? code) === code;
      const name = firstFree(valueNames(part.value), isFree);
      draft.values.set(name, code);
      return [{ name }];
    }
    draft.isRich = true;
    const open = codeOf(source, part.open);
    if (/^<br\s*\/?>$/.test(open)) return [{ icu: '<br/>' }];
    const isFree = (name: string): boolean =>
      !draft.values.has(name) &&
      !RESERVED.test(name) &&
      codeOf(source, draft.tags.get(name)?.open ?? open) === open &&
      (!isSvelte || source.freeName(name) === name);
    const name = firstFree([TAG_NAMES[part.tag] ?? (camelCase(part.tag) || 'part')], isFree);
    draft.tags.set(name, part);
    if (!part.parts) return [{ icu: `<${name}/>` }];
    return [{ icu: `<${name}>` }, ...part.parts.flatMap(print), { icu: `</${name}>` }];
  }

  draft.message = printMessage(parts.flatMap(print));
  return draft;
}

/** The code that takes a text's place. `t` is the translator's name there. */
export function callCode(
  source: Source,
  found: Found,
  draft: Draft,
  t: string,
  key: string,
  { hasMarkupInProps }: Rendering,
): string {
  const { style, path } = source;
  const indent = source.indentAt(found.start);
  const inner = indent + style.indent;
  const content = source.freeName('chunks');

  /** An object literal, with an item to a line if it is long. */
  const object = (items: string[]): string => {
    const line = braces(items, style);
    const fits = !line.includes('\n') && indent.length + key.length + line.length < LINE_WIDTH - 20;
    return fits ? line : `{\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}}`;
  };
  const call = (method: string, tags: string[] = []): string => {
    const values = Array.from(draft.values, ([name, code]) =>
      name === code ? name : `${name}: ${code}`,
    );
    const items = [...values, ...tags];
    return `${t}${method}(${source.quote(key)}${items.length > 0 ? `, ${object(items)}` : ''})`;
  };
  const around = (tag: Tag, text: string): string =>
    codeOf(source, tag.open) + (tag.parts ? text : '') + codeOf(source, tag.close);
  const renderers = (body: (tag: Tag) => string): string[] =>
    Array.from(
      draft.tags,
      ([name, tag]) => `${name}: (${tag.parts ? content : ''}) => ${body(tag)}`,
    );
  const element = (tag: Tag): string => {
    const code = around(tag, `{${content}}`);
    return code.startsWith('{') ? code.slice(1, -1) : code;
  };
  /** The component, with a child for each tag. */
  const richText = (name: string, child: (name: string, tag: Tag) => string): string => {
    const children = Array.from(draft.tags, (entry) => `\n${inner}${child(...entry)}`).join('');
    return `<${name} segments={${call('.rich')}}${children ? `>${children}\n${indent}</${name}>` : ' />'}`;
  };

  let code = call('');
  if (found.isHtml) {
    const literal = (html: Tag['close']): string =>
      codeOf(source, html).replace(/[`\\]|\$\{/g, '\\$&');
    const template = (tag: Tag): string =>
      `\`${literal(tag.open)}${tag.parts ? `\${${content}}` : ''}${literal(tag.close)}\``;
    code = call('.markup', renderers(template));
  } else if (draft.isRich && path.endsWith('.astro')) {
    const name = importName(source, '@glossa/astro/components', 'RichText');
    if (hasMarkupInProps && draft.tags.size > 0) {
      return `<${name} segments={${call('.rich')}} tags={${object(renderers(element))}} />`;
    }
    return richText(name, (slot, tag) => {
      return `<fragment slot="${slot}">{(${tag.parts ? `${content}: string` : ''}) => ${element(tag)}}</fragment>`;
    });
  } else if (draft.isRich && path.endsWith('.svelte')) {
    return richText(importName(source, '@glossa/svelte', 'RichText'), (snippet, tag) => {
      return `{#snippet ${snippet}(${tag.parts ? content : ''})}${around(tag, `{@render ${content}()}`)}{/snippet}`;
    });
  } else if (draft.isRich) {
    code = call('.rich', renderers(element));
  }
  return { children: `{${code}}`, attribute: `={${code}}`, expression: code }[found.place];
}

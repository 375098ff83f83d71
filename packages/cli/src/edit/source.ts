import { resolve } from 'node:path';
import { bindNames, type Names, type Node, parseSource } from '@glossa/compiler/internal';
import MagicString from 'magic-string';
import type { Changes } from './changes.ts';
import { type CodeStyle, detectStyle, quote } from './code-style.ts';
import { isTypeReference, listNodes } from './nodes.ts';

export interface Span {
  start: number;
  end: number;
}

/**
 * One pass over a JS, TS, Svelte or Astro file. Edits replace spans of the text, so all else stays
 * byte for byte. Edit inner nodes before the node around them: `text` gives them as edited.
 */
export class Source {
  readonly changes: Changes;
  readonly path: string;
  /** The text at the start of the pass, which the nodes' positions count in. */
  readonly code: string;
  readonly statements: Node[];
  /** Every node, types included, each after those inside it and with its `parent` set. */
  readonly nodes: Node[];
  readonly names: Names;
  readonly style: CodeStyle;
  /** What `importName` was asked for: by module, each local name's imported one. */
  readonly wantedImports: Map<string, Map<string, string>> = new Map();
  /** The import statements that were replaced whole, with the module that each now names. */
  readonly rewritten: Map<Node, string> = new Map();
  /** Edits that have to see all the others, as adding imports does. */
  readonly lastEdits: Set<(source: Source) => void> = new Set();
  readonly #edited: MagicString;
  readonly #removed: (Span & { isEmpty?: true })[] = [];
  #inTypes?: Node[];

  /** Throws if the file does not parse; `openSource` lists that instead. */
  constructor(changes: Changes, path: string) {
    this.changes = changes;
    this.path = resolve(changes.root, path);
    this.code = changes.read(path) ?? '';
    this.statements = parseSource(this.code, this.path, changes.root);
    this.names = bindNames(this.statements);
    this.nodes = listNodes(this.statements);
    this.style = detectStyle(this.code);
    this.#edited = new MagicString(this.code);
  }

  get isTyped(): boolean {
    return /\.([cm]?tsx?|astro)$/.test(this.path) || /<script[^>]*lang=.ts/.test(this.code);
  }

  /** A span's text, with the edits made inside it. */
  text({ start, end }: Span): string {
    return start === end ? '' : this.#edited.slice(start, end);
  }

  /** The original text up to a position, without what has been deleted from it. */
  keptBefore(position: number): string {
    const kept = new MagicString(this.code.slice(0, position));
    for (const { start, end, isEmpty } of this.#removed) {
      if (isEmpty && start < Math.min(end, position)) kept.remove(start, Math.min(end, position));
    }
    return kept.toString();
  }

  /** A string literal in the file's style. */
  quote(text: string): string {
    return quote(text, this.style);
  }

  /** The white space that starts the line of a position. */
  indentAt(position: number): string {
    const start = this.code.lastIndexOf('\n', position - 1) + 1;
    return /^[ \t]*/.exec(this.code.slice(start, position))?.[0] ?? '';
  }

  replace({ start, end }: Span, text: string): void {
    if (this.isRemoved({ start, end })) return;
    if (start === end) this.insert(start, text);
    else this.#edited.overwrite(start, end, this.#withNewlines(text));
  }

  /** Adds text at a position, after what was added there before. */
  insert(position: number, text: string): void {
    if (this.#removed.some(({ start, end }) => start < position && position < end)) return;
    this.#edited.appendLeft(position, this.#withNewlines(text));
  }

  /** Puts text around a span, as a part of it. */
  wrap({ start, end }: Span, before: string, after: string): void {
    if (this.isRemoved({ start, end })) return;
    this.#edited.prependRight(start, this.#withNewlines(before));
    this.#edited.appendLeft(end, this.#withNewlines(after));
  }

  /** Deletes a span. Later replacements inside it are passed over. */
  remove({ start, end }: Span): void {
    if (this.isRemoved({ start, end })) return;
    if (start < end) this.#edited.remove(start, end);
    this.#removed.push({ start, end, isEmpty: true });
  }

  /** Replaces a span of which nothing is kept. Later replacements inside it are passed over. */
  discard({ start, end }: Span, text: string): void {
    this.replace({ start, end }, text);
    this.#removed.push({ start, end });
  }

  isRemoved({ start, end }: Span): boolean {
    return this.#removed.some((span) => span.start <= start && end <= span.end && start < end);
  }

  /** Lists a place for a person, with what to do there. */
  leave(span: Span | undefined, advice: string): void {
    this.changes.leave(this.path, advice, span?.start);
  }

  /** Where the variable or type that an identifier names is read, in types too. */
  references(identifier: Node): Node[] {
    const binding = this.names.bindings.get(identifier);
    this.#inTypes ??= this.nodes.filter(isTypeReference);
    const inTypes = this.#inTypes.filter(({ name }) => name === identifier.name);
    return [...new Set([...(binding?.references ?? []), ...inTypes])];
  }

  /** The identifier that declares the variable which an identifier reads. */
  declaration(identifier: Node): Node | undefined {
    return this.names.bindings.get(identifier)?.identifier;
  }

  /** The first name that no variable or type of the file has, or else `name2` and so on. */
  freeName(name: string, ...others: string[]): string {
    const taken = new Set([
      ...[...this.names.bindings.keys(), ...this.names.globals].map((node) => node.name),
      ...this.nodes.map((node) => (node.local ?? node.id)?.name),
      ...[...this.wantedImports.values()].flatMap((names) => [...names.keys()]),
    ]);
    let free = [name, ...others].find((choice) => !taken.has(choice)) ?? name;
    for (let number = 2; taken.has(free); number++) free = name + number;
    return free;
  }

  /** Ends the pass, and hands its result to the changes. */
  save(): void {
    for (const edit of this.lastEdits) edit(this);
    const text = this.#edited.toString();
    if (text !== this.code) this.changes.write(this.path, text);
  }

  #withNewlines(text: string): string {
    return this.style.newline === '\n' ? text : text.replace(/\r?\n/g, this.style.newline);
  }
}

/** Starts a pass over a file. One that does not parse is listed for a person. */
export function openSource(changes: Changes, path: string): Source | undefined {
  try {
    return new Source(changes, path);
  } catch (error) {
    const { message, position, syscall } = error as NodeJS.ErrnoException & { position?: number };
    if (syscall) throw error;
    const [offset] = [position ?? []].flat();
    changes.leave(path, `was not edited, as it cannot be read: ${message.split('\n')[0]}`, offset);
    return undefined;
  }
}

/** Runs one pass over a file, and gives what `edit` returns. */
export function editSource<Result>(
  changes: Changes,
  path: string,
  edit: (source: Source) => Result,
): Result | undefined {
  const source = openSource(changes, path);
  const result = source && edit(source);
  source?.save();
  return result;
}

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ProjectError } from '@glossa/compiler';
import { diffLines } from 'diff';
import { shownPath } from '../report.ts';

/** One file that is written, moved or deleted. */
export interface FileChange {
  /** Where it is on disk now. A new file has none. */
  from?: string;
  /** Where it will be. A deleted file has none. */
  to?: string;
  /** The old and new text. A file that only moves has neither, and may be binary. */
  before?: string;
  after?: string;
}

/** Something that a command left for a person. */
export interface Leftover {
  path: string;
  line?: number;
  advice: string;
}

interface Remark {
  file: FileChange;
  /** The text that `line` counts in, which later edits may shift. */
  text?: string;
  line?: number;
  advice: string;
}

/**
 * A project's files as they will be after a command. Each edit sees the earlier ones, and nothing
 * touches the disk before `finishChanges`. Paths are absolute, or start at `root`.
 */
export class Changes {
  readonly root: string;
  readonly #byPath = new Map<string, FileChange>();
  readonly #all = new Set<FileChange>();
  readonly #remarks: Remark[] = [];

  constructor(root: string) {
    this.root = root;
  }

  #file(name: string): FileChange {
    const path = resolve(this.root, name);
    const file = this.#byPath.get(path) ?? (existsSync(path) ? { from: path, to: path } : {});
    this.#byPath.set(path, file);
    this.#all.add(file);
    return file;
  }

  exists(path: string): boolean {
    return this.#file(path).to !== undefined;
  }

  /** The first of some paths that exists, made absolute. */
  find(...paths: string[]): string | undefined {
    return paths.map((path) => resolve(this.root, path)).find((path) => this.exists(path));
  }

  /** A file's text with the edits so far, or `undefined` if there is no such file. */
  read(path: string): string | undefined {
    const file = this.#file(path);
    if (!file.to) return undefined;
    if (file.from) file.before ??= readFileSync(file.from, 'utf8');
    return file.after ?? file.before;
  }

  write(path: string, text: string): void {
    const file = this.#file(path);
    if (this.read(path) === text) return;
    if (file.from) file.before ??= readFileSync(file.from, 'utf8');
    file.to = resolve(this.root, path);
    file.after = text;
  }

  remove(path: string): void {
    this.read(path);
    Object.assign(this.#file(path), { to: undefined, after: undefined });
  }

  move(from: string, to: string): void {
    if (this.exists(to)) {
      throw new ProjectError(`${this.shown(from)} cannot move to ${this.shown(to)}, which exists.`);
    }
    const file = this.#file(from);
    file.to = resolve(this.root, to);
    this.#byPath.set(file.to, file).set(resolve(this.root, from), {});
  }

  /** Lists something for a person to do. `position` is an offset in the file's present text. */
  leave(path: string, advice: string, position?: number): void {
    const file = this.#file(path);
    // A file that does not exist still needs a name to be listed under.
    const named = file.to || file.from ? file : { to: resolve(this.root, path) };
    const text = position === undefined ? undefined : this.read(path);
    const line = text?.slice(0, position).split('\n').length;
    this.#remarks.push({ file: named, text, line, advice });
  }

  /** The files that differ from the disk. */
  list(): FileChange[] {
    return [...this.#all]
      .filter(({ from, to, before, after }) => from !== to || (after ?? before) !== before)
      .sort((first, second) => byText(first.to ?? first.from, second.to ?? second.from));
  }

  /** What was left, at its place in the files as they are `before` or `after` the changes. */
  leftovers(side: 'before' | 'after'): Leftover[] {
    const found = new Map<string, Leftover>();
    for (const { file, text, line, advice } of this.#remarks) {
      const isOld = side === 'before' ? file.from : !file.to;
      const path = (isOld ? file.from : file.to) as string;
      const target = isOld ? file.before : (file.after ?? file.before);
      const moved = line && followLine(text ?? '', target ?? '', line);
      found.set(`${path}:${moved}:${advice}`, { path, line: moved, advice });
    }
    return [...found.values()].sort(
      (first, second) => byText(first.path, second.path) || (first.line ?? 0) - (second.line ?? 0),
    );
  }

  /** A path as it is printed. */
  shown(path: string): string {
    return shownPath(resolve(this.root, path), this.root);
  }
}

const byText = (first = '', second = ''): number => Number(first > second) - Number(first < second);

/** The line of `to` that a line of `from` has become. */
function followLine(from: string, to: string, line: number): number {
  if (from === to) return line;
  let old = 1;
  let next = 1;
  const parts = diffLines(from, to, { ignoreWhitespace: true });
  for (const [index, { added, removed, count }] of parts.entries()) {
    if (!added && line < old + count) {
      const replacement = parts[index + 1]?.added ? (parts[index + 1]?.count ?? 1) : 1;
      return next + (removed ? Math.min(line - old, replacement - 1) : line - old);
    }
    if (!added) old += count;
    if (!removed) next += count;
  }
  return next;
}

import { textId } from '@glossa/core/internal';
import type { Problem } from '../../problem.ts';
import type { Place, Shape, Step } from '../summary/summary.ts';
import type { InSourceMessage, KeyPath, KeyReference } from '../usage.ts';
import { ANYTHING, exactTexts, knownPieces, type Pattern, qualify } from './pattern.ts';
import type { ShapeEvaluator } from './shape-evaluator.ts';
import type { Value } from './value.ts';

/** Source text in the code, which the build replaces. */
export interface Definition {
  form: InSourceMessage['form'];
  /** The text, or a group's object of texts. */
  target: Shape;
  /** The key of each text, less its place in `target`. Absent if the scan cannot tell it. */
  paths?: string[][];
  /** The locale that the definition names. */
  locale?: string;
  /** Whether it has options, which may name a locale that the scan cannot read. */
  hasOptions?: boolean;
  /** The text is one branch of a constant, which other code may read as a string. */
  isShared?: boolean;
  /** Its translator may be another than the one that was traced, so the text may have other keys. */
  isMixed?: boolean;
  /** Where a group's call ends. */
  end?: number;
}

/** A call of `colocated` on an imported file. */
export interface ColocatedUse {
  path: string;
  target: Shape;
  isNamed: boolean;
}

/** What one module does with Glossa. */
export interface Findings {
  exports: Map<string, Value[]>;
  /** By top-level statement. */
  references: Map<number, KeyReference[]>;
  /** The lines whose references reach the browser even from a server component. */
  clientLines: Set<number>;
  /** The ends of the calls that a traced translator reached. */
  tracedCalls: Set<number>;
  /** An i18n instance or a store went out of sight, so a translator can turn up anywhere. */
  losesInstance?: boolean;
  definitions: Definition[];
  colocated: ColocatedUse[];
  problems: Problem[];
}

/** A use of a key that comes with its text. Without `namespace`, its `t` is of unknown origin. */
export interface TextUse {
  namespace: Pattern[] | undefined;
  /** Absent when the text is the key. */
  key?: Shape;
  text: Shape | undefined;
  locale?: string;
  hasOptions?: boolean;
  isShared?: boolean;
  isMixed?: boolean;
}

export interface Recorder {
  findings: Findings;
  refer(kind: KeyReference['kind'], keys: Pattern[], at: Step): void;
  /** Keeps all that is in the namespaces. */
  keep(namespaces: Pattern[], at: Step): void;
  recordText(use: TextUse, at: Step): void;
  defineGroup(args: Shape[], at: Step): void;
  /** The locale that `'de'` or `{ locale: 'de' }` names. */
  localeOf(options: Shape | undefined): string | undefined;
  warn(message: string, at: Place): void;
}

export function toReference(
  pattern: Pattern,
  details: Pick<KeyReference, 'kind' | 'file' | 'line'>,
): KeyReference {
  const [key, ...rest] = knownPieces(pattern);
  const cause = details.kind === 'passed' ? 'unknown-code' : 'unknown-key';
  return { key, ...(rest.length > 0 && { rest, cause }), ...details };
}

/** The texts of a definition, each with its place in the group. */
export function textsOf(shape: Shape, path: KeyPath = []): { path: KeyPath; shape: Shape }[] {
  if (shape.kind !== 'object') return [{ path, shape }];
  return [...shape.properties].flatMap(([name, member]) =>
    textsOf(member, [...path, shape.isArray ? Number(name) : name]),
  );
}

function isOpen(shape: Shape): boolean {
  return shape.kind === 'object' && (shape.isOpen || [...shape.properties.values()].some(isOpen));
}

/** Collects the findings of one module. */
export function createRecorder(file: string, { patternsOf }: ShapeEvaluator): Recorder {
  const findings: Findings = {
    exports: new Map(),
    references: new Map(),
    clientLines: new Set(),
    tracedCalls: new Set(),
    definitions: [],
    colocated: [],
    problems: [],
  };

  function add(reference: KeyReference, { unit }: Step): void {
    if (!findings.references.has(unit)) findings.references.set(unit, []);
    findings.references.get(unit)?.push(reference);
  }

  function refer(kind: KeyReference['kind'], keys: Pattern[], at: Step): void {
    for (const key of keys) add(toReference(key, { kind, file, line: at.line }), at);
  }

  function warn(message: string, { line }: Place): void {
    findings.problems.push({ code: 'not-extractable', severity: 'warning', message, file, line });
  }

  function localeOf(options: Shape | undefined): string | undefined {
    const shape = options?.kind === 'object' ? options.properties.get('locale') : options;
    return exactTexts(patternsOf(shape))?.[0] || undefined;
  }

  const split = (key: string): string[] => (key ? key.split('.') : []);

  function recordText(use: TextUse, at: Step): void {
    const { namespace, key, text, locale, hasOptions, isShared, isMixed } = use;
    const namespaces = namespace && exactTexts(namespace);
    const named = key ? exactTexts(patternsOf(key)) : [];
    // In `id={a ? 'b' : undefined}`, the text may be the key.
    const keys = named?.includes('') ? undefined : named;
    if (namespace && (key || text?.kind !== 'text')) {
      if (text?.kind === 'either' && !key) {
        const branch = { ...use, isShared: isShared || text.indirect };
        for (const part of text.parts) recordText({ ...branch, text: part }, at);
        return;
      }
      refer(text ? 'default' : 'format', qualify(namespace, patternsOf(key ?? text)), at);
    }
    if (!text) return;
    if (text.kind !== 'text') {
      warn('this text is computed, so it cannot be extracted or precompiled. Write it out', text);
      return;
    }
    if (!key && namespace) {
      const details = { kind: 'text', file, line: at.line } as const;
      const aliases = qualify(namespace, [[textId(text.text)]]);
      qualify(namespace, [[text.text]]).forEach((pattern, index) => {
        const alias = namespaces && aliases[index]?.join('');
        add({ ...toReference(pattern, details), ...(alias && { alias }) }, at);
      });
    }
    const tails = key ? keys?.map(split) : [[text.text]];
    const paths =
      tails && namespaces?.flatMap((name) => tails.map((end) => [...split(name), ...end]));
    findings.definitions.push({
      form: key ? 'default' : 'text',
      target: text,
      paths,
      locale,
      hasOptions,
      isShared,
      isMixed,
    });
    if (paths) return;
    warn(
      tails
        ? 'the namespace of this text cannot be told, so it is not extracted. Make its translator in this file, with a namespace that is written out'
        : 'the key of this text is computed, so it is not extracted. Write the key out',
      text,
    );
  }

  function defineGroup([name, target, options]: Shape[], at: Step): void {
    const paths = exactTexts(patternsOf(name))?.map(split);
    if (target?.kind !== 'object' || isOpen(target) || !paths) {
      const mend = 'Give defineMessages a namespace and an object that are written out';
      warn(`some of these messages cannot be read, so they are not extracted. ${mend}`, at);
    }
    if (target?.kind !== 'object') return;
    const locale = localeOf(options);
    const hasOptions = !!options;
    findings.definitions.push({ form: 'group', target, paths, locale, hasOptions, end: at.end });
  }

  const keep: Recorder['keep'] = (namespaces, at) =>
    refer('passed', qualify(namespaces, ANYTHING), at);

  return { findings, refer, keep, recordText, defineGroup, localeOf, warn };
}

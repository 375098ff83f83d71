import { textId } from '@glossa/core/internal';
import type { Env } from '../flow/frames.ts';
import { ANY, exactTexts, type Pattern } from '../flow/pattern.ts';
import type { Strings } from '../flow/value.ts';
import type { Expression } from '../summary/expression.ts';
import { type Shape, shapeOf } from '../summary/shape.ts';
import type { KeysComment } from '../syntax/keys-comments.ts';
import type { Cause, KeyReference } from '../usage.ts';
import type { Findings } from './findings.ts';
import { ANYTHING, type KeyReader, qualify } from './keys.ts';

/** A place in the user's code, and the comment that speaks for the translator there. */
export interface Site {
  at: Expression;
  comment?: KeysComment;
  /** The names of the values that the call passes, if all can be seen. */
  values?: string[];
}

/** A use of a key that comes with its text. Without `namespaces`, its `t` is of unknown origin. */
export interface TextUse {
  namespaces: Strings | undefined;
  /** Absent when the text is the key. */
  key?: Strings;
  text: Shape | undefined;
  env: Env;
  locale?: string;
  hasOptions?: boolean;
  isShared?: boolean;
  isMixed?: boolean;
}

export interface Recorder {
  findings: Findings;
  refer(kind: KeyReference['kind'], namespaces: Strings, keys: Strings, site: Site): void;
  /** Keeps all that is in the namespaces. */
  keep(namespaces: Strings, site: Site): void;
  recordText(use: TextUse, site: Site): void;
  defineGroup(call: Expression<'call'>, env: Env): void;
  /** The locale that `'de'` or `{ locale: 'de' }` names. */
  localeOf(options: Expression | undefined): string | undefined;
  warn(message: string, at: Expression): void;
}

/** The keys that a comment names. Each may be a namespace, and may start where the translator does. */
function commentedKeys({ keys }: KeysComment, namespaces: Strings): Pattern[] {
  const patterns = keys
    .map((key) => key.replace(/\.$/, '.*').replace(/\*+/g, ANY))
    .flatMap((key) => (key.endsWith(ANY) ? [key] : [key, `${key}.${ANY}`]));
  const startOf = (pattern: Pattern): string => pattern.split(ANY)[0] ?? '';
  return qualify(namespaces, { patterns: [''] }).patterns.flatMap((prefix) =>
    patterns.flatMap((key) => {
      const [outer, own] = [startOf(prefix), startOf(key)];
      const mayBeFull = own.startsWith(outer) || (own !== key && outer.startsWith(own));
      return mayBeFull ? [key, prefix + key] : [prefix + key];
    }),
  );
}

function isOpen(shape: Shape): boolean {
  return shape.kind === 'object' && (shape.isOpen || [...shape.properties.values()].some(isOpen));
}

const split = (key: string): string[] => (key ? key.split('.') : []);

/** Collects the findings of one scan. */
export function createRecorder({ keysOf }: KeyReader): Recorder {
  const findings: Findings = {
    references: [],
    definitions: [],
    colocated: [],
    problems: [],
    tracedCalls: new Map(),
    carriers: new Set(),
  };

  function add(
    pattern: Pattern,
    { file, line }: Expression,
    about: Pick<KeyReference, 'kind'> & Partial<KeyReference>,
  ): void {
    const [key = '', ...rest] = pattern.split(/\0+/);
    findings.references.push({ key, ...(rest.length > 0 && { rest }), ...about, file, line });
  }

  const refer: Recorder['refer'] = (given, namespaces, keys, { at, comment, values }) => {
    const { patterns, isChosen, isGiven, changedAt } = qualify(namespaces, keys);
    const isChoice = isChosen && patterns.length > 1;
    const isWide = isChoice || !exactTexts(patterns);
    // Of several keys in several namespaces, or of all that a table has, not each need exist.
    const isUnsure =
      isGiven || isChoice || (keys.patterns.length > 1 && namespaces.patterns.length > 1);
    const kind = given === 'format' && (isUnsure || (comment && isWide)) ? 'has' : given;
    if (comment && isWide) {
      for (const key of commentedKeys(comment, namespaces)) {
        // Only one of the ways to read a comment's key need exist.
        add(key, at, {
          kind: kind === 'raw' && !key.includes(ANY) ? 'passed' : kind,
          cause: 'comment',
        });
      }
      // In `t(a ? 'b' : key)`, one key is plain to see.
      for (const key of isChoice ? [] : patterns) if (!key.includes(ANY)) add(key, at, { kind });
      return;
    }
    const unknown: Cause = kind === 'passed' ? 'unknown-code' : 'unknown-key';
    const why = changedAt
      ? ({
          cause: 'changeable-table',
          changedAt: { file: changedAt.file, line: changedAt.line },
        } as const)
      : { cause: unknown };
    for (const pattern of patterns) {
      if (!pattern.includes(ANY))
        add(pattern, at, { kind, ...(isChoice && { cause: 'choice' }), ...(values && { values }) });
      else if (pattern === ANY || !patterns.includes(ANY)) add(pattern, at, { kind, ...why });
    }
  };

  function warn(message: string, { file, line }: Expression): void {
    findings.problems.push({ code: 'not-extractable', severity: 'warning', message, file, line });
  }

  function localeOf(options: Expression | undefined): string | undefined {
    const shape = options && shapeOf(options);
    const given = shape?.kind === 'object' ? shape.properties.get('locale')?.expression : options;
    const { patterns, isChosen } = keysOf(given, undefined);
    return isChosen ? undefined : exactTexts(patterns)?.[0];
  }

  function recordText(use: TextUse, site: Site): void {
    const { namespaces, key, text, env, locale, hasOptions, isShared } = use;
    const isMixed = use.isMixed || namespaces?.isChosen || key?.isChosen || key?.isGiven;
    if (namespaces && (key || text?.kind !== 'text')) {
      if (text?.kind === 'either' && !key) {
        const branch = { ...use, isShared: isShared || text.indirect };
        for (const part of text.parts) recordText({ ...branch, text: part }, site);
        return;
      }
      refer(text ? 'default' : 'format', namespaces, key ?? keysOf(text?.expression, env), site);
    }
    if (!text) return;
    if (text.kind !== 'text') {
      const message =
        'this text is computed, so it cannot be extracted or precompiled. Write it out';
      warn(message, text.expression);
      return;
    }
    const names = namespaces && exactTexts(namespaces.patterns);
    if (!key && namespaces) {
      const inFull = (tail: string): Pattern[] =>
        qualify(namespaces, { patterns: [tail] }).patterns;
      const aliases = inFull(textId(text.text));
      for (const [index, pattern] of inFull(text.text).entries()) {
        if (names) add(pattern, site.at, { kind: 'text', alias: aliases[index] });
        // A text that stays in the code is looked up as it is.
        if (!names || isMixed) add(pattern, site.at, { kind: 'text' });
      }
    }
    const tails = key ? exactTexts(key.patterns)?.map(split) : [[text.text]];
    const paths = tails && names?.flatMap((name) => tails.map((end) => [...split(name), ...end]));
    const form = key ? 'default' : 'text';
    findings.definitions.push({ form, target: text, paths, locale, hasOptions, isShared, isMixed });
    if (paths) return;
    warn(
      tails
        ? 'the namespace of this text cannot be told, so it is not extracted. Make its translator in this file, with a namespace that is written out'
        : 'the key of this text is computed, so it is not extracted. Write the key out',
      text.expression,
    );
  }

  function defineGroup(call: Expression<'call'>, env: Env): void {
    const [name, messages, options] = call.args;
    const target = messages && shapeOf(messages);
    const { patterns, isChosen: isMixed } = keysOf(name, env);
    const paths = exactTexts(patterns.length > 0 ? patterns : [''])?.map(split);
    if (target?.kind !== 'object' || isOpen(target) || !paths) {
      const mend = 'Give defineMessages a namespace and an object that are written out';
      warn(`some of these messages cannot be read, so they are not extracted. ${mend}`, call);
    }
    if (target?.kind !== 'object') return;
    const about = { locale: localeOf(options), hasOptions: !!options || call.hasMore, isMixed };
    findings.definitions.push({ form: 'group', target, paths, ...about, end: call.end });
  }

  const keep: Recorder['keep'] = (namespaces, site) => refer('passed', namespaces, ANYTHING, site);

  return { findings, refer, keep, recordText, defineGroup, localeOf, warn };
}

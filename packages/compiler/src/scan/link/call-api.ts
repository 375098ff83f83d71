import type { Shape, Step } from '../summary/summary.ts';
import type { Recorder } from './findings.ts';
import { ANYTHING, NOTHING, type Pattern } from './pattern.ts';
import type { ShapeEvaluator } from './shape-evaluator.ts';
import { FACTORY, type Value } from './value.ts';

/** The functions that take a translator first, and use it in a way that the scan knows. */
export const TAKES_TRANSLATOR: RegExp = /^(?:accessors|withDefault|sourceText)$/;

/** The exports that can reach any message, if the scan loses sight of them. */
export const REACHES_MESSAGES: RegExp =
  /^(?:(?:use|get|load|createGet)Translations|create(?:React)?Translator|(?:Enum)?Message)$/;

export interface ApiCall {
  name: string;
  args: Shape[];
  at: Step;
  /** The namespace of the translator in the first argument, if that was traced. */
  namespace?: Pattern[];
  isMixed?: boolean;
}

/** Records what a call of a Glossa function or component uses, and gives its result. */
export function callApi(
  { name, args, at, namespace, isMixed }: ApiCall,
  evaluator: ShapeEvaluator,
  recorder: Recorder,
): Value | undefined {
  const { patternsOf } = evaluator;
  const [first, second, third, , fifth] = args;
  const prop = (key: string): Shape | undefined =>
    first?.kind === 'object' ? first.properties.get(key) : undefined;

  if (FACTORY.test(name)) {
    // A translator with a catalog written into it has nothing to do with the project's.
    const messages = prop('messages');
    const isApart = messages?.kind === 'object' && !messages.isOpen && messages.properties.size > 0;
    const isAlone = first?.kind === 'object' && !first.isOpen && !prop('fallbacks');
    return isApart && isAlone ? undefined : { kind: 'translator', patterns: patternsOf(first) };
  }
  switch (name) {
    case 'createGetTranslations':
      return { kind: 'factory', index: 1 };
    case 'loadTranslations':
      return { kind: 'translator', patterns: patternsOf(second) };
    case 'createI18n':
    case 'createLocaleStore':
    case 'createBrowserStore':
    case 'createStore':
    case 'getScope':
      return { kind: 'instance' };
    case 'installPassiveLocalization':
      // Any string of any library may now be a key.
      recorder.keep(NOTHING, at);
      return undefined;
    case 'defineMessages':
      recorder.defineGroup(args, at);
      return { kind: 'group', patterns: evaluator.groupNamespace(name, args) };
    case 'colocated': {
      const path = evaluator.colocatedFileOf(first);
      if (path && first)
        recorder.findings.colocated.push({ path, target: first, isNamed: !!second });
      else if (first?.kind !== 'object' && !second) {
        const mend = 'Import the *.i18n.json file in this module, or give its namespace';
        recorder.warn(`the file that these messages come from cannot be told. ${mend}`, at);
      }
      return { kind: 'group', patterns: evaluator.groupNamespace(name, args) };
    }
    case 'accessors':
      return namespace && { kind: 'accessor', patterns: namespace };
    case 'sourceText':
      return {
        kind: 'text',
        patterns: namespace,
        locale: recorder.localeOf(second),
        hasOptions: !!second,
        isMixed,
      };
    case 'withDefault': {
      const locale = recorder.localeOf(fifth);
      const use = { namespace, key: second, text: third, locale, hasOptions: !!fifth, isMixed };
      recorder.recordText(use, at);
      return undefined;
    }
    case 'EnumMessage':
      // Like `t.raw`, it needs its group whole and in order.
      recorder.refer('raw', patternsOf(first), at);
      return undefined;
    case 'Message': {
      const isKnown = first?.kind === 'object' && !first.isOpen;
      const [key, text] = [prop('id'), prop('defaultMessage')];
      const locale = recorder.localeOf(prop('sourceLocale'));
      if (!isKnown && !(key && prop('namespace'))) recorder.keep(key ? ANYTHING : NOTHING, at);
      const hasOptions = !!prop('sourceLocale');
      if (key || text)
        recorder.recordText({ namespace: patternsOf(first), key, text, locale, hasOptions }, at);
      return undefined;
    }
    default:
      return undefined;
  }
}

import type { Shape, Step, Summary } from '../summary/summary.ts';
import { type ApiCall, callApi, REACHES_MESSAGES, TAKES_TRANSLATOR } from './call-api.ts';
import { createRecorder, type Findings } from './findings.ts';
import { keepColocated } from './keep-colocated.ts';
import { ANYTHING, concatenate, exactTexts, NOTHING, qualify, substitute } from './pattern.ts';
import { createShapeEvaluator, type Surroundings } from './shape-evaluator.ts';
import { FACTORY, isClientComponent, mapPatterns, mixed, type Value } from './value.ts';

/** A loop such as `a = { a }` makes ever new values; past this many, a step gives up. */
const MAX_VALUES_PER_STEP = 64;
const ACCESSOR_METHOD = /^(?:rich|markup|call|apply|bind)$/;
const ROOT_TRANSLATOR: Value = { kind: 'translator', patterns: NOTHING };

/**
 * Follows each Glossa value that a module imports to every use of it. A translator is always traced
 * from where it is made, and where the trail ends its whole namespace is kept. That is why a `t` in
 * a prop or an argument needs no tracing, and why no message that can be shown is missed.
 */
export function followValues(summary: Summary, surroundings: Surroundings): Findings {
  const { file, exportsOf, targetsOf } = surroundings;
  const evaluator = createShapeEvaluator(surroundings);
  const { patternsOf, apiOf } = evaluator;
  const recorder = createRecorder(file, evaluator);
  const { findings, refer, keep } = recorder;
  const seen = new Map<Step, Set<string>>();
  /** Calls such as `accessors(t)`, and those of them that a traced `t` reached, by their end. */
  const awaitingTranslator = new Map<number, ApiCall>();
  const traced = new Set<number>();

  function follow(value: Value | undefined, steps: Step[]): void {
    if (!value || value.kind === 'constant') return;
    const id = JSON.stringify(value);
    for (const step of steps) {
      const values = seen.get(step) ?? new Set();
      if (values.has(id)) continue;
      seen.set(step, values.add(id));
      if (isClientComponent(value)) findings.clientLines.add(step.line);
      if (values.size > MAX_VALUES_PER_STEP) lose(value, step);
      else for (const result of take(value, step)) follow(result, step.next);
    }
  }

  function take(value: Value, step: Step): (Value | undefined)[] {
    switch (step.op) {
      case 'flow':
        return [value];
      case 'join':
        return [mixed(value)];
      case 'get':
        return get(value, step.name, step);
      case 'call':
        return [call(value, step.args, step)];
      case 'pass':
        return [pass(value, step)];
      case 'store':
        return [{ kind: 'holder', name: step.name, content: value }];
      case 'return':
        return [{ kind: 'function', owner: `${file}:${step.owner}`, content: value }];
      case 'export':
        addExport(step.name, value);
        return [];
      default:
        return [lose(value, step)];
    }
  }

  function addExport(name: string, value: Value): void {
    findings.exports.set(name, [...(findings.exports.get(name) ?? []), value]);
  }

  /** The scan loses sight of a value, so all that it could reach is kept. */
  function lose(value: Value, at: Step, modules = new Set<string>()): undefined {
    if ('content' in value) return lose(value.content, at, modules);
    if (value.kind === 'module') {
      if (modules.has(value.id)) return;
      modules.add(value.id);
      for (const member of [...exportsOf(value.id).values()].flat()) lose(member, at, modules);
    } else if (value.kind === 'api') {
      if (REACHES_MESSAGES.test(value.name)) keep(NOTHING, at);
    } else if (value.kind === 'accessor') {
      refer('has', value.patterns, at);
      keep(value.patterns, at);
    } else if (value.kind === 'text') {
      const mend = 'Pass the translator instead, and call sourceText where the text is';
      recorder.warn(`text given to this function elsewhere is not extracted. ${mend}`, at);
      keep(value.patterns ?? [], at);
    } else if (value.kind === 'instance') {
      findings.losesInstance = true;
    } else if (value.kind !== 'constant') {
      keep('patterns' in value ? value.patterns : NOTHING, at);
    }
  }

  function get(value: Value, key: Shape, at: Step): (Value | undefined)[] {
    if (value.kind === 'accessor') {
      const deeper = { ...value, patterns: qualify(value.patterns, patternsOf(key)) };
      // `m.terms.rich()` is a method of `terms`, unless there is a key of that name.
      if (key.kind !== 'text' || !ACCESSOR_METHOD.test(key.text)) return [deeper];
      refer('has', [...value.patterns, ...deeper.patterns], at);
      return [deeper];
    }
    if (value.kind === 'catalog') {
      refer('passed', concatenate(patternsOf(key), ANYTHING), at);
      return [];
    }
    const names = exactTexts(patternsOf(key));
    return names ? names.flatMap((name) => member(value, name, at)) : [lose(value, at)];
  }

  function member(value: Value, name: string, at: Step): (Value | undefined)[] {
    switch (value.kind) {
      case 'module':
        return evaluator.exportOf(value.id, name);
      case 'holder': {
        if (name === value.name) return [value.content];
        const isArrayMethod = /^\d+$/.test(value.name) && !/^\d+$/.test(name);
        return isArrayMethod ? [lose(value, at)] : [];
      }
      case 'instance':
        if (name === 't') return [ROOT_TRANSLATOR];
        if (name !== 'load' && name !== 'get') return [];
        return [{ kind: 'function', owner: '', content: ROOT_TRANSLATOR }];
      case 'options':
        if (name === 'messages') return [{ kind: 'catalog' }];
        return name === 'fallbacks' ? [lose(value, at)] : [];
      case 'text':
        return name === 'rich' || name === 'markup' ? [value] : [lose(value, at)];
      case 'translator':
        if (name === 'locale' || name === 'dir') return [];
        if (name === 't') return [value];
        if (name === 'options') return [{ kind: 'options' }];
        if (name === 'messages') return [{ kind: 'catalog' }];
        if (/^(rich|markup|has|raw)$/.test(name)) return [{ ...value, method: name }];
        return [lose(value, at)];
      default:
        return [lose(value, at)];
    }
  }

  function call(value: Value, args: Shape[], at: Step): Value | undefined {
    switch (value.kind) {
      case 'api': {
        const apiCall = { name: value.name, args, at };
        if (!TAKES_TRANSLATOR.test(value.name)) return callApi(apiCall, evaluator, recorder);
        awaitingTranslator.set(at.end, apiCall);
        return undefined;
      }
      case 'factory':
        return { kind: 'translator', patterns: patternsOf(args[value.index]) };
      case 'function':
        return mapPatterns(value.content, (patterns) =>
          substitute(patterns, value.owner, (index) => patternsOf(args[index])),
        );
      case 'translator': {
        if (!value.isMixed) findings.tracedCalls.add(at.end);
        // In `a ? 'b' : ''` there is one key.
        const keys = patternsOf(args[0]).filter((key) => key.some((part) => part !== ''));
        // Of several keys in several namespaces, not every pair need exist.
        const isUnsure = value.method === 'has' || (keys.length > 1 && value.patterns.length > 1);
        const kind = value.method === 'raw' ? 'raw' : isUnsure ? 'has' : 'format';
        return void refer(kind, qualify(value.patterns, keys), at);
      }
      case 'accessor':
        return void refer('format', value.patterns, at);
      case 'text':
        return void recorder.recordText({ ...value, namespace: value.patterns, text: args[0] }, at);
      default:
        return lose(value, at);
    }
  }

  function pass(value: Value, at: Step & { op: 'pass' }): Value | undefined {
    const name = apiOf(at.callee) ?? '';
    const inner = value.kind === 'holder' && value.name === 'namespace' ? value.content : value;
    // The factory's own call reads which group it was given.
    if (inner.kind === 'group' && FACTORY.test(name)) return undefined;
    if (value.kind === 'instance' && /^create\w+Store$/.test(name)) return undefined;
    if (value.kind !== 'translator' || at.index > 0 || !TAKES_TRANSLATOR.test(name)) {
      return lose(value, at);
    }
    traced.add(at.end);
    const { patterns: namespace, isMixed } = value;
    return callApi({ name, args: at.args, at, namespace, isMixed }, evaluator, recorder);
  }

  for (const { origin, steps } of summary.flows) {
    for (const value of evaluator.valuesOf(origin)) follow(value, steps);
    keepColocated({ origin, steps }, surroundings, evaluator, recorder);
  }
  for (const [end, apiCall] of awaitingTranslator) {
    if (!traced.has(end)) follow(callApi(apiCall, evaluator, recorder), apiCall.at.next);
  }

  for (const [name, origin] of summary.exports) {
    const shape = summary.constants.get(name);
    const isText = shape && shape.kind !== 'object' && shape.kind !== 'unknown';
    if (isText) addExport(name, { kind: 'constant', patterns: patternsOf(shape) });
    if (typeof origin === 'number') continue;
    for (const value of evaluator.valuesOf(origin)) {
      if (value.kind === 'constant') addExport(name, value);
    }
  }
  for (const id of summary.stars.flatMap(targetsOf)) {
    for (const [name, values] of exportsOf(id)) {
      if (name !== 'default' && !summary.exports.has(name)) findings.exports.set(name, values);
    }
  }
  return findings;
}

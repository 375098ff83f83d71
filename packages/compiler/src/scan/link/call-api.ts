import type { Analysis } from '../flow/analysis.ts';
import type { Env } from '../flow/frames.ts';
import { ANY } from '../flow/pattern.ts';
import type { Strings } from '../flow/value.ts';
import type { Expression } from '../summary/expression.ts';
import { type Shape, shapeOf } from '../summary/shape.ts';
import { argumentAt } from './call-site.ts';
import { ANYTHING, type KeyReader, ROOT } from './keys.ts';
import type { Recorder, Site } from './recorder.ts';
import { FACTORY, type Namespace, type Traced } from './value.ts';

/** The functions that take a translator first, and use it in a way that the scan knows. */
export const TAKES_TRANSLATOR: RegExp = /^(?:accessors|withDefault|sourceText)$/;

/** The exports that can reach any message, if the scan loses sight of them. */
export const REACHES_MESSAGES: RegExp =
  /^(?:(?:use|get|load|createGet)Translations|create(?:React|Rich)?Translator|(?:Enum)?Message|(?:use|get)Messages)$/;

export interface Linker extends KeyReader, Recorder {
  analysis: Analysis;
}

export interface ApiCall {
  name: string;
  call: Expression<'call'>;
  env: Env;
  site: Site;
  /** The namespace of the translator in the first argument, if that was traced. */
  namespace?: Namespace;
  isMixed?: boolean;
}

/** Records what a call of a Glossa function or component uses, and gives its result. */
export function callApi(apiCall: ApiCall, linker: Linker): Traced | undefined {
  const { name, call, env, site, namespace, isMixed } = apiCall;
  const [first, second, third, , fifth] = [0, 1, 2, 3, 4].map((index) => argumentAt(call, index));
  const given = (expression: Expression | undefined): Namespace =>
    expression?.kind === 'text' ? { expression } : { expression, env };

  if (FACTORY.test(name)) {
    return hasOwnCatalog(first) ? undefined : { kind: 'translator', namespace: given(first) };
  }
  switch (name) {
    case 'createGetTranslations':
      return { kind: 'factory' };
    case 'loadTranslations':
      return { kind: 'translator', namespace: given(second) };
    case 'useMessages':
    case 'getMessages':
      return { kind: 'catalog', isRaw: true };
    case 'createI18n':
    case 'createLocaleStore':
    case 'createBrowserStore':
    case 'createStore':
    case 'getScope':
      return { kind: 'instance' };
    case 'installPassiveLocalization':
      // Any string of any library may now be a key.
      linker.keep(ROOT, site);
      return undefined;
    case 'defineMessages':
      linker.defineGroup(call, env);
      return { kind: 'group', namespace: given(call) };
    case 'colocated': {
      const path = linker.colocatedFileOf(first);
      const target = first && shapeOf(first);
      if (path && target) linker.findings.colocated.push({ path, target, isNamed: !!second });
      else if (target?.kind !== 'object' && !second) {
        const mend = 'Import the *.i18n.json file in this module, or give its namespace';
        linker.warn(`the file that these messages come from cannot be told. ${mend}`, call);
      }
      return { kind: 'group', namespace: given(call) };
    }
    case 'accessors':
      return namespace && { kind: 'accessor', namespace, path: [''] };
    case 'sourceText':
      return { kind: 'text', namespace, locale: linker.localeOf(second), hasOptions: !!second };
    case 'withDefault': {
      const namespaces = namespace && linker.namespacesOf(namespace);
      const about = { locale: linker.localeOf(fifth), hasOptions: !!fifth, isMixed };
      const [key, text] = [second && keyOfText(second, env, linker), third && shapeOf(third)];
      linker.recordText({ namespaces, key, text, env, ...about }, site);
      return undefined;
    }
    case 'EnumMessage':
      // Like `t.raw`, it needs its group whole and in order.
      linker.refer('raw', ROOT, linker.namespacesOf(given(first)), site);
      return undefined;
    case 'Message':
      if (first) recordMessage(first, apiCall, linker);
      return undefined;
    default:
      return undefined;
  }
}

/** A translator with a catalog written into it has nothing to do with the project's. */
function hasOwnCatalog(options: Expression | undefined): boolean {
  const shape = options && shapeOf(options);
  if (shape?.kind !== 'object' || shape.isOpen || shape.properties.has('fallbacks')) return false;
  const messages = shape.properties.get('messages');
  return messages?.kind === 'object' && !messages.isOpen && messages.properties.size > 0;
}

/** In `id={a ? 'b' : undefined}`, the text may be the key. */
function keyOfText(key: Expression, env: Env, { analysis, keysOf }: Linker): Strings {
  const keys = keysOf(key, env);
  const mayBeNone = analysis
    .valuesOf(key, env)
    .some((one) => one.kind === 'absent' || (one.kind === 'text' && !one.pattern));
  return mayBeNone ? { ...keys, patterns: [...keys.patterns, ANY] } : keys;
}

function recordMessage(props: Expression, { env, site }: ApiCall, linker: Linker): void {
  const shape = shapeOf(props);
  const prop = (name: string): Shape | undefined =>
    shape.kind === 'object' ? shape.properties.get(name) : undefined;
  const [id, text, sourceLocale] = ['id', 'defaultMessage', 'sourceLocale'].map(prop);
  const isCloned =
    props.kind === 'object' &&
    linker.analysis.changesOf(props, env).some(({ onlyAdds }) => !onlyAdds);
  const isKnown = shape.kind === 'object' && !shape.isOpen;
  const namespaces = linker.namespacesOf({
    expression: isKnown ? prop('namespace')?.expression : props,
    env,
  });
  if (isCloned) linker.keep(ROOT, site);
  if (!isKnown) {
    const [keys, texts] = ['id', 'defaultMessage'].map((name) => linker.keysIn(props, name, env));
    linker.refer('has', namespaces, keys ?? ANYTHING, site);
    // Text that is spread in stays in the code, and may be its own key.
    if (!id && !text && texts?.patterns.length) linker.keep(namespaces, site);
  }
  if (!text && !(id && isKnown)) return;
  const key =
    id && (text ? keyOfText(id.expression, env, linker) : linker.keysOf(id.expression, env));
  const about = { locale: linker.localeOf(sourceLocale?.expression), hasOptions: !!sourceLocale };
  linker.recordText({ namespaces, key, text, env, ...about, isMixed: !isKnown }, site);
}

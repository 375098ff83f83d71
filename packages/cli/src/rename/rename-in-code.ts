import type { Usage } from '@glossa/compiler';
import { dottedName, type Node, nameOf, propertyName, unwrap } from '@glossa/compiler/internal';
import { addStatementAfter } from '../edit/lists.ts';
import { propertyValue, statementOf, stringOf } from '../edit/nodes.ts';
import type { Source } from '../edit/source.ts';
import { outcomes } from '../text/find-in-expression.ts';
import { camelCase } from '../text/name-keys.ts';
import type { Rename } from './renaming.ts';

const TRANSLATOR = /(^|\.)(t|translate|\w*T|t[A-Z]\w*)$/;

/** Whether an expression calls one of the functions that give a translator, or a wrapper of one. */
function isMaker(node: Node): boolean {
  const { callee } = unwrap(node);
  return callee !== undefined && /(Translations?|Translator|I18n|useT)$/.test(dottedName(callee));
}

/** The string that a call gives as a namespace, as an argument or an option. */
function namespaceOf(call: Node | null | undefined): Node | undefined {
  if (!call || !isMaker(call)) return undefined;
  const candidates = unwrap(call).arguments.map(
    (argument) => propertyValue(argument, 'namespace') ?? argument,
  );
  return candidates.findLast((node) => stringOf(node) !== undefined);
}

function attributeValue(node: Node, name: string): Node | undefined {
  const isNamed = node.type === 'JSXAttribute' && nameOf(node.name as Node) === name;
  return isNamed && node.value ? unwrap(node.value as Node) : undefined;
}

/** Each string that may be a key, with the call or attribute that has it, and the translator. */
function listKeyStrings(source: Source): { literal: Node; owner: Node; t?: Node }[] {
  return source.nodes.flatMap((owner) => {
    const callee = owner.type === 'CallExpression' ? unwrap(owner.callee) : undefined;
    const isMethod = /^(rich|markup|raw|has)$/.test(
      callee?.property ? (propertyName(callee) ?? '') : '',
    );
    const t = isMethod ? callee?.object : callee;
    const made = t && source.declaration(t)?.parent.init;
    const isTranslator = t && (TRANSLATOR.test(dottedName(t)) || (made && isMaker(made)));
    const isMessage = /Message$/.test(String((owner.parent?.name as Node)?.name));
    const given = isTranslator ? owner.arguments[0] : isMessage && attributeValue(owner, 'id');
    const literals = given ? outcomes(given).filter((node) => stringOf(node) !== undefined) : [];
    return literals.map((literal) => ({ literal, owner, t }));
  });
}

/** Sets a string's text, and keeps its quotes. */
function write(source: Source, literal: Node, text: string): void {
  const mark = source.code[literal.start] as string;
  source.replace(literal, /^[\w.:/-]*$/.test(text) ? mark + text + mark : source.quote(text));
}

/** Gives keys that leave their translator's namespace a translator of their new one. */
function moveCalls(
  source: Source,
  declarator: Node,
  calls: { t: Node; key: string; literal: Node }[],
): void {
  const groups = calls.map(({ key }) => key.split('.').slice(0, -1).join('.'));
  const namespace = groups.reduce((shortest, group) =>
    group.length < shortest.length ? group : shortest,
  );
  const literal = namespaceOf(declarator.init) as Node;
  for (const call of calls)
    write(source, call.literal, call.key.slice(namespace ? namespace.length + 1 : 0));
  if (source.references(declarator.id).every((use) => calls.some(({ t }) => t === use))) {
    write(source, literal, namespace);
    return;
  }
  const name = source.freeName(camelCase(`t ${namespace || 'root'}`));
  const { start, end } = declarator.init as Node;
  const made =
    source.code.slice(start, literal.start) +
    source.quote(namespace) +
    source.code.slice(literal.end, end);
  addStatementAfter(
    source,
    statementOf(declarator),
    `const ${name} = ${made}${source.style.semicolon}`,
  );
  for (const { t } of calls) source.replace(t, name);
}

/** Rewrites the keys and namespaces that a file spells out. A second scan tells if that was all. */
export function renameInCode(
  source: Source,
  references: Usage['references'],
  rename: Rename,
): void {
  const lineOf = (position: number): number => source.code.slice(0, position).split('\n').length;

  for (const node of source.nodes) {
    const literal =
      node.type === 'CallExpression' ? namespaceOf(node) : attributeValue(node, 'namespace');
    const namespace = stringOf(literal);
    if (literal && namespace && rename(namespace) !== namespace)
      write(source, literal, rename(namespace));
  }

  const moved = references.filter(({ key, rest }) => !rest && rename(key) !== key);
  const leaving = new Map<Node, { t: Node; key: string; literal: Node }[]>();
  for (const { literal, owner, t } of moved.length > 0 ? listKeyStrings(source) : []) {
    const written = stringOf(literal) as string;
    const declarator = t && source.declaration(t)?.parent;
    const made = stringOf(namespaceOf(declarator?.init));
    const { key: old } =
      moved.find(({ key, line }) => {
        const isKey = made ? key === `${made}.${written}` : `.${key}`.endsWith(`.${written}`);
        return isKey && lineOf(owner.start) <= line && line <= lineOf(literal.end);
      }) ?? {};
    if (!old) continue;
    const namespace = old.slice(0, Math.max(0, old.length - written.length - 1));
    const prefix = namespace && `${rename(namespace)}.`;
    const key = rename(old);
    if (key.startsWith(prefix)) write(source, literal, key.slice(prefix.length));
    else if (t && declarator && made && literal.parent === owner)
      leaving.set(declarator, [...(leaving.get(declarator) ?? []), { t, key, literal }]);
  }
  for (const [declarator, calls] of leaving) moveCalls(source, declarator, calls);
}

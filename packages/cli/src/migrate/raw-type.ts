import type { Project } from '@glossa/compiler';
import { propertyKey } from '../edit/code-style.ts';
import type { Site } from './values.ts';

/** A type longer than this helps no reader. */
const LONGEST = 120;

/** The type of what a catalog holds under some keys, each given as its remaining names. */
function typeOf(keys: string[][], site: Site): string {
  const names = [...new Set(keys.flatMap(([name]) => name ?? []))];
  if (names.length === 0) return 'string';
  const below = (name?: string): string[][] =>
    keys.flatMap(([first, ...rest]) => (name === undefined || first === name ? [rest] : []));
  if (names.every((name) => /^\d+$/.test(name))) return `${typeOf(below(), site)}[]`;
  return `{ ${names.map((name) => `${propertyKey(name, site.source.style)}: ${typeOf(below(name), site)}`).join('; ')} }`;
}

/** Gives a call of `t.raw` the type that the app's code counts on. Glossa's own is `unknown` for a group. */
export function castRaw(site: Site, { catalogs, config }: Project, path: string | undefined): void {
  const { source, node } = site;
  if (!source.isTyped || /^(TSAsExpression|ExpressionStatement)$/.test(node.parent.type)) return;
  const keys = [...(catalogs.get(config.defaultLocale)?.keys() ?? [])]
    .filter((key) => path && `${key}.`.startsWith(`${path}.`))
    .map((key) => key.slice(path?.length).split('.').slice(1));
  const exact = keys.length > 0 ? typeOf(keys, site) : 'any';
  const type = exact.length > LONGEST ? 'any' : exact;
  const isBare = /^(JSXExpressionContainer|Property|VariableDeclarator|ReturnStatement)$/.test(
    node.parent.type,
  );
  source.wrap(node, isBare ? '' : '(', ` as ${type}${isBare ? '' : ')'}`);
}

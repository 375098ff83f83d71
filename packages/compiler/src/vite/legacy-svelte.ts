import type MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { type Node, nameOf } from '../scan/syntax/node.ts';
import { edited, parseComponent } from './parse-component.ts';

const GETTER = /^get(?:Translations|Formatter)$/;
const MAY_BE_LEGACY = /^\s*(?:export\s+(?:let|var)\b|\$:)|\$\$(?:props|restProps)\b/m;
const RUNE = /(?<![\w$])\$(?:state|derived|effect|props|bindable|inspect|host)\s*[(.<]/;

/** The variables that a declaration makes: `t`, or those of `{ t, locale }`. */
function variablesOf({ id }: Node): string[] {
  const patterns = id.type === 'ObjectPattern' ? id.properties.map(({ value }) => value) : [id];
  return (patterns as Node[]).filter((one) => one?.type === 'Identifier').map(nameOf);
}

function followLocale(output: MagicString, root: string): void {
  const { instance, module } = parseComponent(output.original, root) ?? {};
  if (!instance) return;
  const statements = instance.content.body as Node[];
  const getters = [...statements, ...((module?.content.body ?? []) as Node[])]
    .filter(
      ({ type, source }) => type === 'ImportDeclaration' && source?.value === '@glossa/svelte',
    )
    .flatMap(({ specifiers }) => specifiers)
    .filter(({ imported }) => imported && GETTER.test(nameOf(imported)))
    .map(({ local }) => nameOf(local));
  const names = statements.flatMap(({ declarations = [], kind, start }) => {
    const found = declarations.filter(
      ({ init }) => init?.callee && getters.includes(nameOf(init.callee)),
    );
    if (found.length > 0 && kind === 'const') output.update(start, start + kind.length, 'let');
    return found.flatMap(variablesOf);
  });
  if (names.length === 0) return;
  const added = `import { toStore as __toStore } from 'svelte/store';
    import { getTranslations as __getTranslations } from '@glossa/svelte';
    const __translator = __getTranslations();
    const __options = __toStore(() => __translator.options);
    function __renew() { ${names.map((name) => `${name} = ${name};`).join(' ')} }
    $: $__options, __renew();`;
  output.appendLeft(instance.content.start, added.replace(/\n\s*/g, ' '));
}

/**
 * A component with `export let` or `$:` updates only what names a variable that is assigned to, so
 * its text would stay in the old language after a switch. This assigns `t` to itself at each one.
 */
export function legacySvelte(): Plugin {
  return {
    name: 'glossa:legacy-svelte',
    enforce: 'pre',
    transform: {
      order: 'pre',
      filter: { id: /\.svelte(?:\?v=\w+)?$/, code: '@glossa/svelte' },
      handler(code) {
        const { consumer, root } = this.environment.config;
        const isLegacy = consumer === 'client' && MAY_BE_LEGACY.test(code) && !RUNE.test(code);
        return isLegacy ? edited(code, (output) => followLocale(output, root)) : undefined;
      },
    },
  };
}

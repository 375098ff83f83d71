/** A small app, written from the patterns that the scan follows and some that it cannot. */
export interface GeneratedProgram {
  files: Record<string, string>;
  /** The keys that are spelled out in it, less their namespace. */
  written: Set<string>;
  /** It has something that the scan cannot be expected to narrow. */
  isOpaque: boolean;
}

export const NAMESPACES = ['one', 'two'];
export const KEYS: string[] = Array.from({ length: 60 }, (_, index) => `k${index}`);

const PRELUDE = `import { useTranslations } from '@glossa/react';
import { cloneElement, createContext, memo, useCallback, useContext, useMemo, useState } from 'react';
import { coin, index, library, Library, secret } from 'library';`;

/** `next` gives the choices: a whole number below its argument. */
export function generateProgram(next: (below: number) => number): GeneratedProgram {
  const program: GeneratedProgram = { files: {}, written: new Set(), isOpaque: false };
  /** Each is a module of its own. */
  const declared: [name: string, code: string][] = [];
  /** What another page has done before this one is shown. */
  const elsewhere: string[] = [];
  let names = 0;

  const pick = <Item>(...options: (() => Item)[]): Item =>
    (options[next(options.length)] as () => Item)();
  const local = (): string => `v${++names}`;
  const opaque = (code: string): string => {
    program.isOpaque = true;
    return code;
  };
  const rarely = (): boolean => next(12) === 11;

  function declare(write: (name: string) => string): string {
    const name = `D${++names}`;
    declared.push([name, `export ${write(name)}`]);
    return pick(
      () => name,
      () => `all.${name}`,
    );
  }
  const constant = (code: string): string => declare((name) => `const ${name} = ${code};`);

  function literal(): string {
    const key = KEYS[next(KEYS.length)] as string;
    program.written.add(key);
    return `'${key}'`;
  }

  /** The same value, by a longer way. */
  function detour(value: string, depth: number): string {
    if (depth <= 0) return value;
    const x = local();
    const way = pick(
      () => value,
      () => `({ a: ${value} }).a`,
      () => `[0, ${value}][1]`,
      () => `({ a: 0, ...{ a: ${value} } }).a`,
      () => `(({ b, ...${x} }) => ${x}.a)({ a: ${value}, b: 0 })`,
      () => `(([, ...${x}]) => ${x}[0])([${value}, ${value}])`,
      () => `${constant(`(${x}) => ${x}`)}(${value})`,
      () => `${constant(`(${x}) => () => ${x}`)}(${value})()`,
      () => `${constant(`(...${x}) => ${x}.at(-1)`)}(${value})`,
      () => `((${x} = ${value}) => ${x})()`,
      () => `(() => { let ${x}; ${x} ??= ${value}; return ${x}; })()`,
      () => `[${value}].map((${x}) => ${x}).find(() => true)`,
      () => `[[${value}]].flatMap((${x}) => ${x}).reduce((_, ${x}) => ${x})`,
      () => `Object.values({ a: ${value} })[0]`,
      () => `Object.fromEntries(Object.entries({ a: ${value} })).a`,
      () => (rarely() ? opaque(`library.same(${value})`) : value),
      () => (rarely() ? opaque(`new (class { a = ${value} })().a`) : value),
    );
    return detour(way, depth - 1 - next(2));
  }

  /** Gives a table away in one of the ways that end in its being changed. */
  function spoil(table: string, change: (table: string) => string): string {
    if (!rarely()) return table;
    const x = local();
    const code = pick(
      () => change(detour(table, 2)),
      () => `${constant(`(${x}) => { ${change(x)} }`)}(${detour(table, 1)})`,
      () => `[${table}].forEach((${x}) => { ${change(x)} })`,
      () => `library.spoil(${detour(table, 1)})`,
    );
    if (next(2) === 0) return opaque(`(${code}, ${table})`);
    elsewhere.push(code);
    return opaque(table);
  }

  function object(): string {
    const code = `{ first: ${literal()}, second: ${literal()} }`;
    const table = pick(
      () => constant(code),
      () => constant(`${code} as const`),
      () => `${constant(`() => ({ table: ${constant(code)} })`)}().table`,
      () => constant(`{ ...${constant(code)}, second: ${literal()} }`),
    );
    return spoil(table, (name) =>
      pick(
        () => `(${name}).first = secret()`,
        () => `Object.assign(${name}, { second: secret() })`,
      ),
    );
  }

  function list(): string {
    const table = spoil(constant(`[{ key: ${literal()} }, { key: ${literal()} }]`), (name) =>
      pick(
        () => `(${name}).unshift({ key: secret() })`,
        () => `(${name})[0].key = secret()`,
        () => `(${name}).reverse()`,
      ),
    );
    return pick(
      () => table,
      () => `${table}.filter((item) => item.key)`,
      () => `[...${table}, { key: ${literal()} }].sort(() => index() - 0.5)`,
      () => `${table}.map((item) => ({ ...item, more: 1 }))`,
      () => `${table}.concat({ key: ${literal()} })`,
      () =>
        `(() => { const items = [...${table}]; if (coin()) items.unshift({ key: ${literal()} }); return items; })()`,
    );
  }

  function key(depth: number): string {
    if (depth <= 0) return literal();
    const code = pick(
      literal,
      () => `${object()}.first`,
      () => `${object()}[coin() ? 'first' : 'second']`,
      () => `(${object()}[library.name()] ?? ${key(depth - 1)})`,
      () => `${list()}[index()].key`,
      () => `${list()}[0].key`,
      () =>
        `${declare((name) => `enum ${name} { A = ${literal()}, B = ${literal()} }`)}[coin() ? 'A' : 'B']`,
      () => `(coin() ? ${key(depth - 1)} : ${key(depth - 1)})`,
      () => `(coin() && ${key(depth - 1)} || ${key(depth - 1)})`,
      () => `\`\${${key(depth - 1)}}\``,
      () => (rarely() ? opaque('secret()') : literal()),
    );
    return detour(code, next(3));
  }

  /** An expression that asks `given` for a key, or an element that will. */
  function show(given: string, text: string, depth: number): string {
    const t = detour(given, next(3));
    if (depth <= 0)
      return pick(
        () => `(${t})(${text})`,
        () => `(${t}).markup(${text})`,
      );
    const [u, k] = [local(), local()];
    const inner = (): string => show(u, k, depth - 1);
    const component = (code: string): string =>
      constant(
        pick(
          () => code,
          () => `memo(${code})`,
        ),
      );
    return pick(
      () => `${constant(`(${u}, ${k}) => ${inner()}`)}(${t}, ${text})`,
      () =>
        `${declare((name) => `function ${name}({ ${u}, ${k} = ${literal()} }) { return ${inner()}; }`)}({ ${u}: ${t}, ${k}: coin() ? ${text} : undefined })`,
      () => `${constant(`(${u}) => (${k}) => ${inner()}`)}(${t})(${text})`,
      () => `<${component(`({ ${u}, ${k} }) => ${inner()}`)} ${u}={${t}} ${k}={${text}} />`,
      () =>
        `<${component(`(props) => <${component(`({ ${u}, ${k} }) => ${inner()}`)} {...props} />`)} {...{ ${u}: ${t} }} ${k}={${text}} />`,
      () =>
        `<${component(`({ ${k} }) => { const ${u} = ${translator()}; return ${inner()}; }`)} ${k}={${text}} />`,
      () => {
        const Parent = component(`({ children }) => children(${translator()})`);
        return `<${Parent}>{(${u}) => ${show(u, text, depth - 1)}}</${Parent}>`;
      },
      () =>
        `<${component(`({ ${u}, first }) => { const [${k}, set] = useState(first); const say = useCallback(() => ${inner()}, [${u}, ${k}]); if (${k} === first && coin()) set(${literal()}); return useMemo(say, [say]); }`)} ${u}={${t}} first={${text}} />`,
      () => `${list()}.map(({ key: ${k} }) => ${show(t, k, depth - 1)})`,
      () =>
        `((${u}) => { const shown = []; for (const { key: ${k} } of ${list()}) shown.push(${inner()}); return shown; })(${t})`,
      () => `[${show(t, text, depth - 1)}, ${show(given, key(1), depth - 1)}]`,
      () =>
        next(3) === 2
          ? hide(t, text, `({ ${u}, ${k} }) => ${inner()}`, u, k)
          : show(given, text, depth - 1),
    );
  }

  /** The same through a context, a clone or a library. */
  function hide(t: string, text: string, code: string, u: string, k: string): string {
    const Inner = constant(code);
    const context = constant('createContext(null)');
    const Reader = constant(`() => <${Inner} {...useContext(${context})} />`);
    return opaque(
      pick(
        () =>
          `<${context}.Provider value={{ ${u}: ${t}, ${k}: ${text} }}><${Reader} /></${context}.Provider>`,
        () => `cloneElement(<${Inner} ${u}={${t}} ${k}=${literal()} />, { ${k}: secret() })`,
        () => `<Library add="${k}"><${Inner} ${u}={${t}} /></Library>`,
        () => `library.ask(${t})`,
        () => `library.ask(${detour(`(${k}) => ${show(t, k, 0)}`, 2)})`,
        () =>
          `library.render(${constant(`({ ${k} }) => ${show(translator(), k, 0)}`)}, '${k}', {})`,
        () =>
          `(<${constant('({ name }) => name')} show={(${k}) => ${show(t, k, 0)}} />).props.show(secret())`,
        () => `library.render(${Inner}, '${k}', { ${u}: ${t} })`,
      ),
    );
  }

  function translator(): string {
    const namespace = `'${NAMESPACES[next(NAMESPACES.length)]}'`;
    return pick(
      () => `useTranslations(${namespace})`,
      () => `${constant('(name) => useTranslations(name)')}(${namespace})`,
      () => `${constant('({ name }) => ({ t: useTranslations(name) })')}({ name: ${namespace} }).t`,
    );
  }

  const body = `const t = ${translator()}; return ${show('t', key(2), 3)};`;
  const toModule = (code: string, own = ''): string => {
    const used = new Set(code.match(/(?<!all\.)\bD\d+\b/g)?.filter((name) => name !== own));
    const imports = [...used].map(
      (name) => `import { ${name} } from './${next(2) ? name : 'all'}';`,
    );
    return [PRELUDE, `import * as all from './all';`, ...imports, code].join('\n');
  };
  program.files['page.tsx'] = toModule(`export default function Page() { ${body} }`);
  program.files['other.tsx'] = toModule(elsewhere.map((code) => `${code};`).join('\n'));
  program.files['all.ts'] = declared.map(([name]) => `export * from './${name}';`).join('\n');
  for (const [name, code] of declared) program.files[`${name}.tsx`] = toModule(code, name);
  return program;
}

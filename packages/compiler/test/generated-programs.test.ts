import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as react from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createScanner, loadProject, sliceMessages } from '../src/index.ts';
import { generateProgram, KEYS, NAMESPACES } from './generate-program.ts';
import { createSite } from './sample-site.ts';

const RUNS = Number(process.env.GLOSSA_RUNS ?? 120);

/** Choices from a list, and the first option once that has run out, so that programs can shrink. */
const chooser = (numbers) => {
  let at = 0;
  return (below) => (numbers[at++] ?? 0) % below;
};

/** Renders the page several times with React, and gives the keys that it asked for. */
function run(files, seed) {
  const asked = new Set();
  const random = (below) => {
    seed = (seed * 48271) % 2147483647;
    return seed % below;
  };
  const secret = () => KEYS[random(KEYS.length)];
  const spoil = (table) => {
    for (const [name, value] of Object.entries(table)) {
      if (typeof value === 'string') table[name] = secret();
      else spoil(value);
    }
  };
  const packages = {
    react,
    'react/jsx-runtime': createRequire(import.meta.url)('react/jsx-runtime'),
    '@glossa/react': {
      useTranslations(namespace) {
        const t = (key) => asked.add(`${namespace}.${key}`) && '';
        return Object.assign(t, { markup: t });
      },
    },
    library: {
      coin: () => random(2) === 1,
      index: () => random(2),
      secret,
      Library: ({ add, children }) => react.cloneElement(children, { [add]: secret() }),
      library: {
        same: (value) => value,
        name: () => ['first', 'second', 'none'][random(3)],
        ask: (t) => t(secret()),
        render: (type, name, props) => react.createElement(type, { ...props, [name]: secret() }),
        spoil,
      },
    },
  };
  const load = (name) => {
    if (packages[name]) return packages[name];
    const fileName = name === './all' ? 'all.ts' : `${name.slice(2)}.tsx`;
    const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
    const { outputText } = ts.transpileModule(files[fileName], { fileName, compilerOptions });
    packages[name] = {};
    // Modules import each other through the barrel, which must not be copied while it is empty.
    new Function('exports', 'require', outputText.replaceAll('__importStar(require', '(require'))(
      packages[name],
      load,
    );
    return packages[name];
  };
  const declared = Object.keys(files).filter((file) => file.startsWith('D'));
  packages['./all'] = {};
  for (const file of declared) Object.assign(packages['./all'], load(`./${file.slice(0, -4)}`));
  load('./other');
  for (let time = 0; time < 8; time++) renderToString(react.createElement(load('./page').default));
  return asked;
}

test('each key that a generated program asks for is in its slice', {
  timeout: RUNS * 5000,
}, async ({ onTestFinished }) => {
  // React wants a key for each item of a list.
  const { error } = console;
  console.error = () => {};
  onTestFinished(() => Object.assign(console, { error }) && undefined);
  const group = Object.fromEntries(KEYS.map((key) => [key, key]));
  const messages = Object.fromEntries(NAMESPACES.map((name) => [name, group]));
  const project = await loadProject({
    root: createSite({ 'messages/en.json': messages }),
    config: { locales: ['en'] },
  });
  const counts = { clear: 0, opaque: 0 };

  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(1e6).map(Number), { minLength: 400, maxLength: 400 }),
      async (numbers) => {
        const { files, written, isOpaque } = generateProgram(chooser(numbers));
        const scanner = createScanner({ root: createSite(files), resolve: () => false });
        const usage = await scanner.scan('page.tsx');
        const slice = Object.entries(sliceMessages(project, 'en', usage).messages).flatMap(
          ([name, keys]) => Object.keys(keys).map((key) => `${name}.${key}`),
        );
        const source = Object.values(files)
          .map((code) => code.split('\n').at(-1))
          .join('\n');
        const asked = [...run(files, 1 + numbers[0])];
        expect(usage.problems).toEqual([]);
        expect(asked, source).not.toEqual([]);
        expect(
          asked.filter((key) => !slice.includes(key)),
          source,
        ).toEqual([]);
        // Keeping everything would pass the line above.
        if (!isOpaque)
          expect(
            slice.filter((key) => !written.has(key.split('.')[1])),
            source,
          ).toEqual([]);
        counts[isOpaque ? 'opaque' : 'clear']++;
      },
    ),
    { numRuns: RUNS, endOnFailure: true, unbiased: true },
  );
  expect(Math.min(counts.clear, counts.opaque)).toBeGreaterThan(RUNS / 10);
});

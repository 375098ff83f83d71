import type { ChunkedApp } from './create-chunk-store.ts';

/** As much of the DOM as this file uses. The compiler is otherwise for Node. */
declare const document: {
  head: { append(element: object): void };
  createElement(name: string): object;
  querySelector(selector: string): { nonce?: string } | null;
};

/**
 * Makes lazy chunks wait for their messages. Before an `import()`, built code pushes the chunk's
 * files and URL to the global `name`, which is a plain list until this runs.
 */
export function holdImports(name: string, { running, gates }: ChunkedApp, base: string): void {
  const globals = globalThis as unknown as Record<string, unknown>;
  const earlier = (globals[name] ?? []) as unknown[];
  running.push(...earlier.filter(Array.isArray).flat());
  globals[name] = {
    push(files: number[], chunk: string): unknown {
      // Vite preloads only a chunk that has imports of its own.
      const link = Object.assign(document.createElement('link'), {
        rel: 'modulepreload',
        crossOrigin: '',
        href: new URL(chunk, base),
        nonce: document.querySelector('meta[property=csp-nonce]')?.nonce ?? '',
      });
      document.head.append(link);
      if (gates.size === 0) running.push(...files);
      return Promise.all([...gates].map((gate) => gate(files)));
    },
  };
}

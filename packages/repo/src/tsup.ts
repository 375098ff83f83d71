import type { Options } from 'tsup';

/** The build settings that every published package shares. */
export function library(options: Options): Options {
  return {
    format: 'esm',
    target: 'es2022',
    dts: true,
    clean: true,
    // workerd resolves `node:async_hooks` but not a bare `async_hooks`.
    removeNodeProtocol: false,
    ...options,
  };
}

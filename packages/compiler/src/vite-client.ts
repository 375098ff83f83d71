// What the Vite plugin's own modules run in the browser. No app imports it.

export { connectDefaultStore, connectStore } from '@glossa/core/internal/store';
export { createChunkStore } from './vite/client/create-chunk-store.ts';
export { holdImports } from './vite/client/hold-imports.ts';
export { createMessageFiles, insist, replaceFiles } from './vite/client/message-files.ts';
export { matchByTable, tableMatching } from './vite/client/table-matching.ts';

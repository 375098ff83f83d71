export * from './config.ts';
export * from './in-source/index.ts';
export * from './locale/index.ts';

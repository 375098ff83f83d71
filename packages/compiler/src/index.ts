export * from './exchange/index.ts';
export * from './formats/index.ts';
export * from './project/index.ts';
export * from './scan/index.ts';
export * from './site/index.ts';
export * from './template/index.ts';

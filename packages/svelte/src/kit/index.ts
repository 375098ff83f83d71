export * from './browser.ts';
export { type LocalizeHandleOptions, localizeHandle } from './handle/localize-handle.ts';

// What uses hooks is built as a module of its own, so that server components can import the rest.
export * from './client.ts';
export type { EnumOption } from './render-message.ts';
export {
  createGetTranslations,
  createReactTranslator,
  type ReactTranslator,
  type TFunction,
} from './translator.ts';

export {
  createGetTranslations,
  createReactTranslator,
  type ReactTranslator,
  type TFunction,
  TranslationProvider,
} from '@glossa/react';
export { locales } from './glossa-routing.ts';
export { getPathname } from './href/get-pathname.ts';
export type { Href } from './href/types.ts';

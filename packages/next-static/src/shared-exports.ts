export {
  createGetTranslations,
  createReactTranslator,
  type ReactTranslator,
  TranslationProvider,
} from '@glossa/react';
export { locales } from './glossa-routing.ts';
export type { Href } from './href/types.ts';
export {
  Link,
  type LinkProps,
  type Router,
  usePathname,
  useRouter,
} from './navigation.ts';

export { type Accessor, type Accessors, accessors } from './accessors.ts';
export { defineTranslations } from './define-translations.ts';
export { pickLocalized } from './pick-localized.ts';

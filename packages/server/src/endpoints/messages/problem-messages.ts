import { ar } from './ar.ts';
import { de } from './de.ts';
import { type BuiltInMessages, en } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import { it } from './it.ts';
import { ja } from './ja.ts';
import { pt } from './pt.ts';
import { ru } from './ru.ts';
import { zh } from './zh.ts';

/** The built-in catalogs by locale. All but the English one are model-written translations. */
export const problemMessages: Readonly<Record<string, BuiltInMessages>> = {
  en,
  de,
  es,
  fr,
  it,
  pt,
  ru,
  ja,
  zh,
  ar,
};

import type { Source } from '../../edit/source.ts';
import { type ImportRules, ruleTable } from '../import-rules.ts';
import { MODULES } from './identify.ts';
import { helperModule, type Rewrite } from './rewrite.ts';

/** What becomes of each export of i18next, react-i18next and next-i18next. */
export function importTable(rewrite: Rewrite, source: Source): ImportRules {
  const own = helperModule(rewrite, source, 'with-translation');
  const rules = ruleTable([
    ['withTranslation', { module: own, name: 'withTranslation' }],
    ['WithTranslation', { module: own, name: 'type WithTranslation' }],
    ['TFunction', { module: '@glossa/react', name: 'type TFunction' }],
    [
      'default * t changeLanguage createInstance getI18n i18n use init exists dir getFixedT loadNamespaces',
      'rewritten',
    ],
    ['useTranslation Trans I18nextProvider appWithTranslation serverSideTranslations', 'rewritten'],
    [
      'Translation',
      { advice: 'Call useTranslations() in a function component, and pass t on as a prop.' },
    ],
    ['initReactI18next', { advice: 'Render under <TranslationProvider locale messages> instead.' }],
    ['ParseKeys TFuncKey', 'rewritten'],
    ['Namespace FlatNamespace', { module: '@glossa/core', name: 'type Namespace' }],
  ]);
  const hook = { module: rewrite.migration.adapter, name: 'useTranslations' };
  return {
    modules: MODULES,
    rules,
    mocked: (name) => (name === 'useTranslation' ? hook : undefined),
  };
}

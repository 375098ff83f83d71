import { NEXT_SERVER } from '../../setup/next-app.ts';
import { type ImportRules, ruleTable } from '../import-rules.ts';
import type { Migration } from '../migration.ts';

const CORE = '@glossa/core';

/** What becomes of each export of next-intl and use-intl. */
export function importTable({ adapter }: Migration): ImportRules {
  const rules = ruleTable([
    [
      'useTranslations useLocale useFormatter useNow useTimeZone useMessages',
      (name) => ({ module: adapter, name }),
    ],
    [
      'getTranslations getLocale getFormatter getNow getTimeZone getMessages',
      (name) => ({ module: NEXT_SERVER, name }),
    ],
    ['createTranslator', { module: '@glossa/react', name: 'createReactTranslator' }],
    ['createFormatter', { module: CORE, name: 'createFormatter' }],
    ['Locale Messages Formats MessageKeys', (name) => ({ module: CORE, name: `type ${name}` })],
    ['AbstractIntlMessages', { module: CORE, name: 'type Messages' }],
    ['NestedValueOf', { module: CORE, name: 'type ValueAt' }],
    [
      'default defineRouting createNavigation createSharedPathnamesNavigation createLocalizedPathnamesNavigation',
      'rewritten',
    ],
    [
      'getRequestConfig setRequestLocale unstable_setRequestLocale hasLocale NextIntlClientProvider IntlProvider',
      'rewritten',
    ],
    ['NamespaceKeys NestedKeyOf _Translator Pathnames LocalePrefix LocalePrefixMode', 'rewritten'],
    [
      'DateTimeFormatOptions NumberFormatOptions TranslationValues RichTranslationValues',
      'rewritten',
    ],
    [
      'IntlError IntlErrorCode',
      {
        advice:
          "Errors are a GlossaError, from '@glossa/core', with codes such as 'missing-message' (docs/reference/errors.md).",
      },
    ],
    ['useExtracted', { module: adapter, name: 'useTranslations' }],
    ['getExtracted', { module: NEXT_SERVER, name: 'getTranslations' }],
    ['unstable_extractMessages', { advice: 'Run "glossa extract" instead.' }],
    ['*', { advice: 'Import its functions by name, and run this again.' }],
  ]);
  return { modules: /^(next|use)-intl(\/|$)/, rules, mocked: (name) => rules.get(name) };
}

/** Types that have no export in Glossa, with what to write for them and the import that needs. */
export const TYPE_RULES: Map<string, { text: string; module?: string; keepsArguments?: boolean }> =
  new Map([
    ['NamespaceKeys', { text: 'Namespace', module: CORE }],
    ['NestedKeyOf', { text: 'MessageKeys', module: CORE, keepsArguments: true }],
    ['_Translator', { text: 'TFunction', module: '@glossa/react' }],
    ['DateTimeFormatOptions', { text: 'Intl.DateTimeFormatOptions' }],
    ['NumberFormatOptions', { text: 'Intl.NumberFormatOptions' }],
    ['TranslationValues', { text: 'Record<string, string | number | Date>' }],
    ['RichTranslationValues', { text: 'Record<string, unknown>' }],
    ['Pathnames', { text: 'Record<string, string | Record<string, string>>' }],
    ['LocalePrefixMode', { text: "('always' | 'as-needed' | 'never')" }],
    ['LocalePrefix', { text: 'string | object' }],
  ]);

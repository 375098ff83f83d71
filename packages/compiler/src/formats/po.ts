import type { CatalogFormat } from './format.ts';
import { editPo, printPoHeader } from './gettext/edit-po.ts';
import { gettextCatalog, modelMessages } from './gettext/gettext-catalog.ts';
import { declaredCharset, parsePo } from './gettext/parse-po.ts';
import { pluralFormsFor } from './gettext/plural-forms.ts';
import { renameInPo } from './gettext/rename-in-po.ts';

/** gettext PO and POT, and Lingui's ICU in PO. */
export const po: CatalogFormat = {
  parse({ text }, context) {
    const file = parsePo(text, context.encoding);
    const { pluralHeader, ...catalog } = gettextCatalog(file.messages, file.headers, context);
    const { locale } = context;
    return {
      ...catalog,
      flagsStale: true,
      apply: (edits) =>
        editPo(text, file, edits, { models: modelMessages(context), locale, pluralHeader }),
      rename: (newKeyOf) => renameInPo(text, file, newKeyOf),
    };
  },
  blank: ({ locale, model }) =>
    printPoHeader({
      Language: locale.replaceAll('-', '_'),
      'Plural-Forms': pluralFormsFor(locale),
      'X-Generator': /X-Generator: (@lingui\/\w+)/.exec(model?.text ?? '')?.[1],
    }),
  declaredEncoding: declaredCharset,
};

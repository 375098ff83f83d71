import type { CatalogFormat } from './format.ts';
import { editPo, printPoHeader } from './gettext/edit-po.ts';
import { gettextCatalog, modelMessages } from './gettext/gettext-catalog.ts';
import { parsePo } from './gettext/parse-po.ts';
import { pluralFormsFor } from './gettext/plural-forms.ts';

/** gettext PO and POT, and Lingui's ICU in PO. */
export const po: CatalogFormat = {
  parse({ text }, context) {
    const file = parsePo(text);
    return {
      ...gettextCatalog(file.messages, file.headers, context),
      problems: [],
      flagsStale: true,
      apply: (edits) => editPo(text, file, edits, modelMessages(context)),
    };
  },
  blank: ({ locale, model }) =>
    printPoHeader({
      Language: locale.replaceAll('-', '_'),
      'Plural-Forms': pluralFormsFor(locale),
      'X-Generator': /X-Generator: (@lingui\/\w+)/.exec(model?.text ?? '')?.[1],
    }),
  declaredEncoding: (head) => /"Content-Type:[^"]*charset=\s*([\w:.-]+)/i.exec(head)?.[1],
};

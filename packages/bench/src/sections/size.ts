import { hasCorpora } from '@glossa/repo/corpora';
import { IntlMessageFormat } from 'intl-messageformat';
import { createElement, type FunctionComponent } from 'react';
import { renderToString } from 'react-dom/server';
import { assertSame } from '../harness/assert-same.ts';
import { evaluate } from '../harness/evaluate.ts';
import { whole } from '../report/figures.ts';
import { type Section, SKIPPED } from '../report/section.ts';
import {
  buildUseIntlPage,
  glossaPage,
  paraglideLocalePage,
  paraglidePage,
} from '../size/build-pages.ts';
import { gzipped } from '../size/bundle-page.ts';
import {
  type BuildPage,
  choosePage,
  type Download,
  type Page,
  withFallbacks,
} from '../size/page.ts';

const CONTENDERS: { name: string; build: BuildPage; atMost?: number }[] = [
  { name: 'Glossa', build: glossaPage },
  { name: 'Paraglide, all 17 locales', build: paraglidePage, atMost: 0.5 },
  { name: 'Paraglide, a build per locale (experimental)', build: paraglideLocalePage },
  { name: 'use-intl, whole catalog', build: buildUseIntlPage('all'), atMost: 0.2 },
  { name: 'use-intl, the 30 picked by hand', build: buildUseIntlPage('page') },
];

/** Gzipped bytes, as the mean over the locales. */
interface Bytes {
  code: number;
  messages: number;
}

/** React separates neighbouring texts with a comment. */
const textsOf = (html: string): string[] => html.split('<!-- -->');

function assertShowsPage(name: string, download: Download, page: Page, locale: string): void {
  const sources = withFallbacks(page, locale, 'page');
  const expected = page.calls.map(({ key, values }) => {
    const language = page.catalogs[locale]?.[key] ? locale : Object.keys(page.catalogs)[0];
    return String(new IntlMessageFormat(sources[key] as string, language).format(values));
  });
  const { App } = evaluate<{ App: FunctionComponent<object> }>(download.runnable);
  const values = page.calls.map((call) => call.values);
  const props = { locale, values, messages: JSON.parse(download.messages ?? '{}') };
  const html = renderToString(createElement(App, props));
  assertSame(`${name}, ${locale}`, textsOf(html), textsOf(renderToString(expected)));
}

async function weigh(name: string, build: BuildPage, page: Page): Promise<Bytes> {
  const downloadFor = await build(page);
  const locales = Object.keys(page.catalogs);
  const bytes = { code: 0, messages: 0 };
  for (const locale of locales) {
    const download = await downloadFor(locale);
    assertShowsPage(name, download, page, locale);
    bytes.code += gzipped(download.code) / locales.length;
    bytes.messages += gzipped(download.messages) / locales.length;
  }
  return bytes;
}

/** The i18n bytes of one page that uses 30 of Mastodon's messages. */
export async function size(): Promise<Section> {
  const page = hasCorpora ? choosePage() : undefined;
  const rows = [];
  for (const { name, build, atMost } of CONTENDERS) {
    const bytes = page && (await weigh(name, build, page));
    rows.push({ name, atMost, bytes, total: bytes && bytes.code + bytes.messages });
  }
  const own = rows[0]?.total ?? 0;
  const cells = rows.map(({ name, bytes, total = 0 }) =>
    bytes
      ? [
          name,
          whole(bytes.code),
          bytes.messages ? whole(bytes.messages) : 'in the code',
          whole(total),
          (own / total).toFixed(2),
        ]
      : [`${name} (${SKIPPED})`],
  );
  return {
    tables: [[['Gzipped bytes', 'Code', 'Messages', 'Total', 'Glossa ÷ this'], ...cells]],
    targets: rows.flatMap(({ name, atMost, total }) =>
      atMost ? { name: `Page bytes ÷ ${name}`, ratio: total && own / total, atMost } : [],
    ),
  };
}

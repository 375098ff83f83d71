import { expect, test } from 'vitest';
import { migrate } from './migrate.ts';

test("the app's own server hook becomes the request's locale", async () => {
  const { files } = await migrate({
    'package.json': { dependencies: { next: '16.5.0', 'react-i18next': '16' } },
    'locales/en/common.json': { hi: 'Hi' },
    'locales/en/shop.json': { pay: 'Pay' },
    'i18n/server.js': `import { createInstance } from 'i18next';
import { userLanguage } from './user';

export async function translation(ns) {
  const lng = await userLanguage();
  const instance = createInstance();
  await instance.init({ fallbackLng: 'en', defaultNS: 'common' });
  return { t: instance.getFixedT(lng, ns) };
}
`,
    'i18n/client.js': "'use client';\n\nexport { useTranslation } from 'react-i18next';\n",
    'app/page.js': `import { translation } from '../i18n/server';

export default async function Page() {
  const { t } = await translation('shop');
  return t('pay') + t('common:hi');
}
`,
    'app/switcher.js': `import { useTranslation } from '../i18n/client';

export function Switcher() {
  const { i18n } = useTranslation();
  return <a onClick={() => i18n.changeLanguage('de')}>{i18n.language}</a>;
}
`,
  });
  expect(files['app/page.js']).toBe(`import { getTranslations } from '@glossa/next-static/server';

export default async function Page() {
  const { t } = await getTranslations('shop');
  const tAll = await getTranslations();
  return t('pay') + tAll('common.hi');
}
`);
  expect(
    files['app/switcher.js'],
  ).toBe(`import { useTranslations, useSetLocale } from '@glossa/next-static';

export function Switcher() {
  const { locale } = useTranslations();
  const setLocale = useSetLocale();
  return <a onClick={() => setLocale('de')}>{locale}</a>;
}
`);
  expect(files['i18n/server.js']).toContain('requestLocale() {\n  return userLanguage();\n}');
  expect(files['glossa.request.js']).toContain('requestLocale as default');
  expect(files).not.toHaveProperty(['i18n/client.js']);
});

test('[lng] becomes [locale], and the hooks that followed it go', async () => {
  const { files, stdout, adviceAt } = await migrate({
    'package.json': { dependencies: { next: '16.5.0', 'react-i18next': '16' } },
    'locales/en/common.json': { hi: 'Hi' },
    'locales/en/shop.json': { pay: 'Pay' },
    'i18n/server.ts': `import { createInstance } from 'i18next';

export async function getT(lng: string, ns?: string | string[]) {
  const i18n = createInstance();
  await i18n.init({ fallbackLng: 'en', defaultNS: 'common', interpolation: { escapeValue: false } });
  return { t: i18n.getFixedT(lng, Array.isArray(ns) ? ns[0] : ns), i18n };
}
`,
    'i18n/client.ts': `import { useTranslation } from 'react-i18next';

export function useT(lng: string, ns?: string) {
  const result = useTranslation(ns);
  if (result.i18n.language !== lng) result.i18n.changeLanguage(lng);
  return result;
}
`,
    'shared.ts': `export { Pay } from './app/(site)/[lng]/pay';

export const search = (lng: string) => get('/search', { params: { lng } });
export const read = (params: Query) => params.lng;
export const find = async ({ params }: { params: Promise<{ lng: string }> }) => (await params).lng;
`,
    'app/(site)/[lng]/page.tsx': `import { getT } from '../../../i18n/server';
import { Pay } from './pay';

export const generateStaticParams = () => ['en'].map((lng) => ({ lng }));

export default async function Page(props: { params: Promise<{ lng: string }>; spot: { lng: number } }) {
  const { lng } = await props.params;
  const { t, i18n } = await getT(lng, ['shop']);
  return <Pay i18n={i18n} label={t('pay') + t('common:hi')} at={props.spot.lng} />;
}
`,
    'app/(site)/[lng]/pay.tsx': `import type { i18n } from 'i18next';
import { useParams } from 'next/navigation';
import { useT } from '../../../i18n/client';

export function Pay({ i18n, label }: { i18n: i18n; label: string }) {
  const t = i18n.getFixedT(null, 'shop');
  return label + t('pay');
}

export function Hi() {
  const route = useParams<{ lng: string }>();
  const { t } = useT(route.lng);
  return t('hi') + route.lng;
}
`,
  });
  expect(stdout).toContain('Left for you (1)');
  expect(adviceAt('shared.ts', 'Query) => params.lng')).toContain("If these are a page's params");
  expect(files['shared.ts']).toContain("get('/search', { params: { lng } })");
  expect(files['shared.ts']).toContain('Promise<{ locale: string }> }) => (await params).locale');
  expect(Object.keys(files).filter((name) => /lng|i18n/.test(name))).toEqual([]);
  expect(files['glossa.config.ts'] ?? files['glossa.config.mjs']).not.toContain('never');
  expect(files['shared.ts']).toContain('/[locale]/pay');
  expect(files['app/(site)/[locale]/page.tsx']).toContain(`.map((lng) => ({ locale: lng }));

export default async function Page(props: { params: Promise<{ locale: string }>; spot: { lng: number } }) {
  const { locale: lng } = await props.params;
  const { t } = await getTranslations({ locale: lng, namespace: 'shop' });
  const tAll = await getTranslations({ locale: lng });
  return <Pay label={t('pay') + tAll('common.hi')} at={props.spot.lng} />;`);
  expect(files['app/(site)/[locale]/pay.tsx']).toContain(`Pay({ label }: { label: string }) {
  const t = useTranslations('shop');
  return label + t('pay');
}

export function Hi() {
  const route = useParams<{ locale: string }>();
  const { t } = useTranslations('common');
  return t('hi') + route.locale;`);
});

test("the app's own provider goes, and a key tells the namespace that it set", async () => {
  const { files, adviceAt } = await migrate({
    'package.json': { dependencies: { next: '16.5.0', 'react-i18next': '16' } },
    'locales/en/home.json': { title: 'Home' },
    'locales/en/shop.json': { title: 'Shop', pay: 'Pay' },
    'start.js': `import { createInstance } from 'i18next';

export default async function start(lng, ns, i18n) {
  i18n ??= createInstance();
  await i18n.init({ lng, ns, defaultNS: ns[0], fallbackLng: 'en' });
  return { t: i18n.t, resources: i18n.store.data };
}
`,
    'provider.js': `import { createInstance } from 'i18next';
import { I18nextProvider } from 'react-i18next';
import start from './start';

function Provider({ children, locale, ns }) {
  const i18n = createInstance();
  start(locale, ns, i18n);
  return <I18nextProvider i18n={i18n}>{children}</I18nextProvider>;
}

export default Provider;
`,
    'app/[locale]/page.js': `import Provider from '../../provider';
import start from '../../start';

export default async function Page({ locale }) {
  const { t, resources } = await start(locale, ['shop']);
  return <Provider locale={locale} ns={['shop']} resources={resources}><h1>{t('title')}</h1></Provider>;
}
`,
    'pay.js': `import { useTranslation } from 'react-i18next';

export function Pay() {
  const { t } = useTranslation();
  t('title');
  return t('pay');
}
`,
  });
  expect(Object.keys(files).filter((name) => /start|provider/.test(name))).toEqual([]);
  expect(files['app/[locale]/page.js']).toContain(
    "const { t } = await getTranslations({ locale, namespace: 'shop' });\n  return <h1>{t('title')}</h1>;",
  );
  expect(files['pay.js']).toContain("return tAll('shop.pay')");
  expect(adviceAt('pay.js', 'title')).toContain('home.title or shop.title');
});

// `astro check` reads this file, with the types that the integration generated.
import { getLocalizedCollection } from '@glossa/astro/collections';
import { path, switchLocalePath } from '@glossa/astro/routing';
import { getLocale, getTranslations } from '@glossa/astro/server';

getLocale() satisfies 'en' | 'es' | 'de' | 'ar';
getTranslations('journal')('minutes', { minutes: 2 });
path('post', { params: { slug: 'a' }, locale: 'es' });
path('/any/page');
path(String(Math.random()));
for (const href of ['visit', '/journal', '#top', 'mailto:a@nightjar.example'] as const) path(href);
(await getLocalizedCollection('journal')).entries[0]?.data.minutes satisfies number | undefined;
switchLocalePath('ar');
switchLocalePath(new URL('https://nightjar.example/en'), 'ar');

// @ts-expect-error: there is no such key
getTranslations('journal')('minute');
// @ts-expect-error: the value is missing
getTranslations('journal')('minutes');
// @ts-expect-error: there is no such route
path('posts');
// @ts-expect-error: the slug is missing
path('post');
// @ts-expect-error: there is no such collection
getLocalizedCollection('journals');
// @ts-expect-error: there is no such locale
switchLocalePath('fr');

export const MESSAGES = {
  'messages/en.json': { title: 'EN_title' },
  'messages/es.json': { title: 'ES_title' },
};

export const ROUTES = `routes: { about: { en: '/about', es: '/sobre' }, item: { en: '/shop/[id]', es: '/tienda/[id]' } }`;

/** A page with a heading, the head links and the switcher, after some frontmatter of its own. */
export function page(frontmatter = '', body = '') {
  return `---
import { LanguageSwitcher, LocaleHead } from '@glossa/astro/components';
import { path } from '@glossa/astro/routing';
import { getTranslations } from '@glossa/astro/server';
${frontmatter}
---
<html><head><LocaleHead /></head><body>
<h1>{getTranslations()('title')}</h1><a id="about" href={path('/about')}>about</a><LanguageSwitcher />${body}
</body></html>`;
}

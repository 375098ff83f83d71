import { getTranslations } from '@glossa/server';
import { error, fail } from '@sveltejs/kit';
import { MOST_TINS, teas } from '#lib/teas.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = ({ params }) => ({
  tea: teas.find(({ slug }) => slug === params.slug) ?? error(404),
});

export const actions: Actions = {
  async default({ request }) {
    const count = Number((await request.formData()).get('count'));
    // Server code finds the visitor's language in the request scope.
    const t = getTranslations('tea');
    return Number.isInteger(count) && count >= 1 && count <= MOST_TINS
      ? { message: t('thanks', { count }) }
      : fail(400, { message: t('invalid', { most: MOST_TINS }) });
  },
};

import { i18n } from 'virtual:glossa';
import { createLocaleHandler } from '@glossa/server';
import { redirect } from '@sveltejs/kit';
import type { Handle } from '@sveltejs/kit/hooks';
import { routing } from '#lib/routing.ts';

const handleLocale = createLocaleHandler({ routing, i18n });

export const handle: Handle = async ({ event, resolve }) => {
  // Unlike the request's own URL, `event.url` names the page when only its data is asked for.
  const request = new Request(event.url, { headers: event.request.headers });
  const response = await handleLocale(request, (_request, context) =>
    resolve(event, {
      transformPageChunk: ({ html }) =>
        context
          ? html.replace(
              '<html lang="en">',
              `<html lang="${context.locale}" dir="${context.t.dir}">`,
            )
          : html,
    }),
  );
  // The browser's router expects data, so it has to be told of a redirect in SvelteKit's own way.
  const location = response.headers.get('location');
  return event.isDataRequest && location ? redirect(307, location) : response;
};

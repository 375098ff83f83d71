import { loadMessages } from 'virtual:glossa';
import type { LayoutLoad } from './$types';

/** The browser fetches one locale's chunk, which it can cache, so no page has to carry messages. */
export const load: LayoutLoad = async ({ params }) => ({
  translations: await loadMessages(params.locale),
});

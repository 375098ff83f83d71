import type { Reroute } from '@sveltejs/kit/hooks';
import { routing } from '#lib/routing.ts';

/** `/es/quienes-somos` is rendered by `routes/[locale]/about`, on the server and in the browser. */
export const reroute: Reroute = ({ url }) => routing.match(url)?.internal;

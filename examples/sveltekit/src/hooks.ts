import { localizeReroute } from '@glossa/svelte/kit';

/** `/es/quienes-somos` is rendered by `routes/about`, on the server and in the browser. */
export const reroute = localizeReroute();

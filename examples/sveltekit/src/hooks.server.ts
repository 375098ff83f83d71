import { localizeHandle } from '@glossa/svelte/kit';

export const handle = localizeHandle();

import { getLocale } from '@glossa/astro/server';
export const GET = () => Response.json({ locale: getLocale() });

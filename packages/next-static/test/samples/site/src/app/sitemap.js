import { getSitemapEntries } from '@glossa/next-static/server';

export const dynamic = 'force-static';
export default () =>
  getSitemapEntries(['/', { href: 'item', params: { id: 'hat' }, priority: 0.5 }]);

import { withGlossa } from '@glossa/next-static/plugin';
import createMdx from '@next/mdx';

export default createMdx()(
  withGlossa({ output: 'export', pageExtensions: ['js', 'mdx'], experimental: { useCache: true } }),
);

const { withGlossa } = require('@glossa/next-static/plugin');

module.exports = withGlossa(async () => ({
  output: 'export',
  distDir: 'exported',
  basePath: '/docs',
  trailingSlash: true,
  adapterPath: require.resolve('./adapter.cjs'),
  turbopack: {
    rules: {
      '*.js': { condition: { not: 'foreign' }, loaders: [require.resolve('./loader.cjs')] },
    },
  },
}));

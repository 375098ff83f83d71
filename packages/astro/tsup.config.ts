import { library } from '../repo/src/tsup.ts';

export default library({
  entry: {
    index: 'src/index.ts',
    server: 'src/server.ts',
    routing: 'src/routing.ts',
    middleware: 'src/middleware.ts',
    content: 'src/content.ts',
    collections: 'src/collections.ts',
    // The integration and the components reach the rest by file name.
    browser: 'src/islands/browser.ts',
    'routing-browser': 'src/islands/routing-browser.ts',
    'render-islands': 'src/astro-internals/render-islands.ts',
    'current-locale': 'src/astro-internals/current-locale.ts',
    'localize-links': 'src/links/localize-links.ts',
    'localize-static-paths': 'src/pages/localize-static-paths.ts',
    'no-page': 'src/pages/no-page.ts',
    'on-request': 'src/request/on-request.ts',
    'page-links': 'src/request/page-links.ts',
    'no-integration': 'src/no-integration.ts',
  },
  external: ['#site', '#routing-options', '#router', '#formatters', 'vite', 'astro:content'],
});

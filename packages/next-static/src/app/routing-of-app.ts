import type { Project } from '@glossa/compiler';
import { routingOptions } from '@glossa/compiler/internal';
import { adoptPages } from '@glossa/core/internal';
import { createMatcher, type RoutingOptions } from '@glossa/core/routing';
import { listPages } from './list-paths.ts';
import type { AppFolder } from './route-files.ts';

/** The config's routing, in which a route that is named after a folder renders that folder. */
export function routingOfApp({ config }: Project, app: AppFolder): RoutingOptions {
  const shapes = createMatcher<'page' | 'asked'>();
  for (const page of listPages(app)) shapes.add(page, 'page');
  // `add` gives what already has that shape, whatever its params are called.
  return adoptPages(
    routingOptions(config) as RoutingOptions,
    (pattern) => shapes.add(pattern, 'asked') === 'page',
  );
}

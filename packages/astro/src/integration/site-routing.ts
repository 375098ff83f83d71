import type { Project } from '@glossa/compiler';
import { fallbackLocales, routingOptions } from '@glossa/compiler/internal';
import { createRouting, type Routing } from '@glossa/core/routing';

/** The config's routing, with options that are plain data, since they are written into modules. */
export function createSiteRouting(
  project: Project,
  overrides: { prefix?: 'as-needed' } = {},
): Routing {
  const options = { ...routingOptions(project.config), ...overrides };
  if (typeof options.fallbacks === 'function') {
    options.fallbacks = Object.fromEntries(
      options.locales.map((locale) => [locale, fallbackLocales(project, locale)]),
    );
  }
  return createRouting(options);
}

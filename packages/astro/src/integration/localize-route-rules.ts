import { createMatcher, type Routing } from '@glossa/core/routing';
import type { AstroConfig } from 'astro';
import type { PagePlan } from './plan-pages.ts';

type Rules = NonNullable<AstroConfig['routeRules']>;
type Rule = Rules[string];

function localizeRules(rules: Rules, routing: Routing, { mounts }: PagePlan): Rules {
  const added: Rules = {};
  const [plain, prefixed, all] = [
    createMatcher<Rule>(),
    createMatcher<Rule>(),
    createMatcher<Rule>(),
  ];
  for (const [source, rule] of Object.entries(mounts.size > 0 ? rules : {})) {
    const isPrefixed = routing.match(routing.base + source)?.source === 'prefix';
    (isPrefixed ? prefixed : plain).add(source, rule);
    for (const { pattern } of isPrefixed ? [] : routing.patterns(source)) added[pattern] ??= rule;
  }
  for (const [source, rule] of Object.entries({ ...added, ...rules })) all.add(source, rule);
  // A translated page need not be below the translation of the folder that its rule names.
  for (const [mount, { page }] of mounts) {
    const rule = plain.match(page)?.value;
    if (rule && !prefixed.match(mount) && all.match(mount)?.value !== rule) added[mount] = rule;
  }
  for (const source of Object.keys(rules)) delete added[source];
  return added;
}

/** The settings that make a site's `routeRules` hold at its pages' URLs in every locale. */
export function localizeRouteRules(astro: AstroConfig, routing: Routing, plan: PagePlan): object {
  // Astro 6 has them as an experiment.
  const { routeRules: early } = astro.experimental as { routeRules?: Rules };
  const rules = astro.routeRules ?? early;
  const routeRules = rules && localizeRules(rules, routing, plan);
  if (!routeRules) return {};
  return early ? { experimental: { routeRules } } : { routeRules };
}

import type { MessageDescription } from '@glossa/core/internal';
import type { Problem } from '../problem.ts';
import { checkSyntax } from '../project/find-broken.ts';
import type { Project } from '../project/project.ts';
import { realLocales } from '../project/resolve-config.ts';
import { finding } from '../project/severities.ts';
import type { Usage } from '../scan/usage.ts';
import { isOwnChoice } from './compare-messages.ts';
import { isDispensable, messageShape } from './message-shape.ts';

/** The values that only translations of a key choose by, each with those locales. */
function ownChoices({ catalogs, config }: Project, key: string): Map<string, string[]> {
  const shapeIn = (locale: string): MessageDescription | undefined => {
    const entry = catalogs.get(locale)?.get(key);
    if (typeof entry?.message !== 'string' || checkSyntax(entry, locale)) return undefined;
    return messageShape(entry.message);
  };
  const choices = new Map<string, string[]>();
  const source = shapeIn(config.defaultLocale);
  if (!source) return choices;
  for (const locale of realLocales(config)) {
    const shape = shapeIn(locale);
    if (!shape) continue;
    for (const name of shape.values.keys()) {
      if (isDispensable(name, shape) || !isOwnChoice(name, shape, source)) continue;
      choices.set(name, [...(choices.get(name) ?? []), locale]);
    }
  }
  return choices;
}

/** Reports each call that does not pass a value by which a translation chooses its words. */
export function checkPassedValues(project: Project, { references }: Usage): Problem[] {
  const known = new Map<string, Map<string, string[]>>();
  return references.flatMap((call) => {
    const { key, rest, values } = call;
    if (rest || !values) return [];
    const choices = known.get(key) ?? ownChoices(project, key);
    known.set(key, choices);
    return [...choices]
      .filter(([name]) => !values.includes(name))
      .flatMap(([name, locales]) =>
        locales.map((locale) => {
          const message = `the ${locale} translation chooses by {${name}}, which this call does not pass`;
          return finding('unpassed-value', message, call, locale);
        }),
      );
  });
}

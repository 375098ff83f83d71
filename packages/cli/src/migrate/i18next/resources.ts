import { loadProject } from '@glossa/compiler';
import { globProject } from '@glossa/compiler/internal';
import { flatten } from '@glossa/core';
import { keepSpelling } from '../../init/locale-names.ts';
import type { ConfigPlan } from '../../init/plan-config.ts';
import type { Migration } from '../migration.ts';
import { type Data, dataOf, findUnknown, isData } from '../values.ts';

/**
 * Points a new config at catalogs that hold what i18next's `resources` do. Where no files do, it
 * gives the catalogs to write, by the app's names for their locales.
 */
export async function planCatalogs(
  migration: Migration,
  plan: ConfigPlan,
  resources: unknown,
): Promise<[string, Data][]> {
  const { app, changes, configPath, options } = migration;
  if (plan.hasCatalogs) await fixOnlyNamespace(app.folder, plan);
  if (!isData(resources) || findUnknown(resources) || (plan.hasCatalogs && options.messages))
    return [];
  const found = plan.config.messages;
  // Several files may be spread into one namespace.
  for (const messages of plan.hasCatalogs
    ? new Set([found, found.replace('{namespace}', '*')])
    : []) {
    if (!(await holdsAll(app.folder, plan, messages, resources))) continue;
    setMessages(plan, messages);
    return [];
  }
  if (plan.hasCatalogs) {
    const folder = changes.exists('messages') ? 'glossa-messages' : 'messages';
    Object.assign(plan.config, { messages: `${folder}/{locale}.json`, localeAliases: undefined });
    changes.leave(
      configPath,
      `The messages are read from ${folder}/ now. Delete them from ${found}, which the code put together.`,
    );
  }
  plan.hasCatalogs = Object.keys(resources).length > 0;
  const tags = Object.keys(resources).map((name) => keepSpelling(name) ?? name);
  const locales = [...new Set([...plan.config.locales, ...tags])];
  plan.config.locales = locales;
  plan.report = [
    `Catalogs   put together in the code, written to ${plan.config.messages}`,
    `Locales    ${locales.join(', ')} (default: ${plan.config.defaultLocale})`,
  ];
  const namespaces = new Set(Object.values(resources).flatMap((all) => Object.keys(dataOf(all))));
  // One namespace needs no level of its own.
  return Object.entries(resources).map(([name, all]) => [
    name,
    dataOf(namespaces.size > 1 ? all : Object.values(dataOf(all))[0]),
  ]);
}

/** Whether each locale's files give most of its keys. Plurals and contexts get other keys. */
async function holdsAll(
  root: string,
  plan: ConfigPlan,
  messages: string,
  resources: Data,
): Promise<boolean> {
  const config = { ...plan.config, messages };
  const { catalogs } = await loadProject({ root, configFile: false, config });
  return Object.entries(resources).every(([name, all]) => {
    const locale = keepSpelling(name) ?? name;
    const catalog = catalogs.get(locale);
    const namespaces = Object.entries(dataOf(all));
    const isRead = (key: string): boolean =>
      Boolean(catalog?.has(key) || catalog?.has(key.replace(/(_[^_.]+)$/, '')));
    return (
      !config.locales.includes(locale) ||
      namespaces.every(([namespace, group]) => {
        const keys = Object.keys(flatten(dataOf(group)));
        const read = keys.filter(
          (key) => isRead(`${namespace}.${key}`) || (namespaces.length === 1 && isRead(key)),
        );
        return read.length >= keys.length / 2;
      })
    );
  });
}

/** Where all locales have one file of one name, that name need not start each key. */
async function fixOnlyNamespace(root: string, plan: ConfigPlan): Promise<void> {
  const { messages } = plan.config;
  if (!messages.includes('/{namespace}.')) return;
  const files = await globProject(root, [
    messages.replace('{locale}', '*').replace('{namespace}', '**/*'),
  ]);
  const [name, other] = new Set(files.map((path) => /([^\\/]+)\.\w+$/.exec(path)?.[1]));
  if (name && !other) setMessages(plan, messages.replace('{namespace}', name));
}

function setMessages(plan: ConfigPlan, messages: string): void {
  plan.report = plan.report.map((line) => line.replace(plan.config.messages, messages));
  plan.config.messages = messages;
}

import { type Problem, type Project, ProjectError, type Usage } from '@glossa/compiler';
import { createKeyMatcher, findReferencedKeys, keptBy, reachOf } from '@glossa/compiler/internal';

/** Gives a key's or a namespace's new name, which for most is the old one. */
export type Rename = (key: string) => string;

type Reference = Usage['references'][number];

const isWithin = (key: string, group: string): boolean =>
  key === group || key.startsWith(`${group}.`);

/** The forms of a plural, such as `item_one`, where a file keeps them under keys of their own. */
const FORM = /^(?:_ordinal)?_(?:zero|one|two|few|many|other|plural|\d)$/;

function hasVariants({ catalogs }: Project, key: string): boolean {
  return [...catalogs.values()].some((catalog) => catalog.get(key)?.hasVariants);
}

/** A message takes its plural forms and its i18next variants, such as `friend_male`, with it. */
export function renaming(project: Project, from: string, to: string): Rename {
  const isKey = (key: string): boolean =>
    [...project.catalogs.values()].some((catalog) => catalog.has(key));
  const isPart = (key: string): boolean => {
    const suffix = key.slice(from.length);
    return hasVariants(project, from)
      ? /^_[^.]+$/.test(suffix)
      : FORM.test(suffix) && isKey(from) && !isKey(key);
  };
  return (key) =>
    isWithin(key, from) || (key.startsWith(from) && isPart(key))
      ? to + key.slice(from.length)
      : key;
}

function refusal(
  { file, line }: Pick<Problem, 'file' | 'line'>,
  key: string,
  message: string,
): Problem {
  return { code: 'not-renamed', severity: 'error', file, line, key, message };
}

/** The keys that would move. Throws if there are none, or if one would land on another. */
export function listMoving(project: Project, from: string, to: string): string[] {
  const { catalogs } = project;
  if (!/^[^.\s]([^\n]*[^.\s])?$/.test(to) || to.includes('..') || isWithin(to, from)) {
    throw new ProjectError(
      `"${to}" is no new name. Write a key such as "cart.title", outside "${from}".`,
    );
  }
  const rename = renaming(project, from, to);
  const keys = [...new Set([...catalogs.values()].flatMap((catalog) => [...catalog.keys()]))];
  const moving = keys.filter((key) => rename(key) !== key);
  if (moving.length === 0) throw new ProjectError(`No catalog has a key or a namespace "${from}".`);
  const owner = keys.find((key) => from.startsWith(`${key}_`) && hasVariants(project, key));
  if (owner && keys.includes(from))
    throw new ProjectError(`"${from}" is a variant of "${owner}". Rename that, and it follows.`);
  const targets = moving.map(rename);
  for (const key of keys.filter(
    (each) => rename(each) === each && (each.startsWith(to) || isWithin(to, each)),
  )) {
    const clash = targets.find((target) => isWithin(target, key) || isWithin(key, target));
    if (clash)
      throw new ProjectError(
        `"${clash}" would clash with "${key}", which exists. Choose another name.`,
      );
  }
  return moving;
}

/** Whatever can reach one of the keys without spelling it out. */
export function findObstacles(
  project: Project,
  usage: Usage,
  moving: string[],
  rename: Rename,
): Problem[] {
  const moves = new Set(moving);
  const computed = (reference: Reference): Problem[] => {
    const reaches = createKeyMatcher(reachOf(reference));
    const isGroup = reference.kind === 'raw' && rename(reference.key) === reference.key;
    const isSpelled = !reference.rest && !isGroup && reference.cause !== 'comment';
    const key = isSpelled ? undefined : moving.find(reaches);
    return key
      ? [
          refusal(
            reference,
            key,
            'a computed key on this line may reach it. Spell the key out, or narrow it with a glossa-keys comment',
          ),
        ]
      : [];
  };
  const isKept = createKeyMatcher(keptBy(project.config.keep));
  const quoted = findReferencedKeys(project);
  const config = { file: project.configFile };
  return [
    ...usage.references.flatMap(computed),
    ...usage.messages
      .filter(({ key }) => moves.has(key))
      .map((written) =>
        refusal(
          written,
          written.key,
          'its text is written in the code. Rename it here, and run "glossa extract"',
        ),
      ),
    ...moving
      .filter(isKept)
      .map((key) =>
        refusal(config, key, '"keep" says that code which does not name it may show it'),
      ),
    ...moving
      .filter((key) => quoted.has(key))
      .map((key) => refusal({}, key, 'another message may quote it. Rename it by hand')),
    // A message that could not be read would stay behind.
    ...project.problems.filter(
      ({ key, severity }) => key && severity === 'error' && rename(key) !== key,
    ),
  ];
}

/** The uses that the edited code does not have under their new names, or has in addition. */
export function findMissed(before: Usage, after: Usage, rename: Rename): Problem[] {
  const idOf = ({ file, kind, rest }: Reference, key: string): string =>
    JSON.stringify([file, kind, key, rest]);
  const expected = new Map(
    before.references.map((each) => [idOf(each, each.rest ? each.key : rename(each.key)), each]),
  );
  const found = new Map(after.references.map((each) => [idOf(each, each.key), each]));
  const lacking = [...expected].filter(([id]) => !found.has(id)).map(([, use]) => use);
  // An added translator has moved the lines below it down.
  const placeBefore = (use: Reference): Reference =>
    before.references
      .filter(({ file, key, line }) => file === use.file && key === use.key && line <= use.line)
      .sort((a, b) => b.line - a.line)[0] ?? use;
  const stale = [...found].filter(([id]) => !expected.has(id)).map(([, use]) => placeBefore(use));
  return (stale.length > 0 ? stale : lacking).map((reference) =>
    refusal(
      reference,
      reference.key,
      'the key or its namespace is not written in this call by itself, so it cannot be changed here. Write it out',
    ),
  );
}

/** Whether the catalogs are as this renaming would leave them. */
export function isDone({ catalogs }: Project, from: string, to: string): boolean {
  const has = (name: string): boolean =>
    [...catalogs.values()].some((catalog) =>
      [...catalog.keys()].some((key) => isWithin(key, name)),
    );
  return has(to) && !has(from);
}

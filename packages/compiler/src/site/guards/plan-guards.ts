import {
  chooseSpelling,
  type PathCondition,
  parsePattern,
  printPattern,
  type Spelling,
  type Spellings,
  spellingsMeeting,
} from '@glossa/core/internal';
import { type Routing, splitPath } from '@glossa/core/routing';
import { escapeRegExp } from '../../escape-regexp.ts';
import type { Node } from '../../scan/syntax/node.ts';
import {
  findLocaleReader,
  findPathTests,
  hasOption,
  isReplaced,
  type PathTest,
  passesWholePath,
} from './find-path-tests.ts';
import { isModuleLevel, type Place, type SiteCode } from './site-code.ts';
import { conditionAround, isDestination } from './value-use.ts';

/** What is known of the site whose code is read. */
export interface GuardedSite {
  routing: Routing;
  /** The patterns of its localized pages. */
  pages: readonly string[];
  /** The locales in which a path, with no base or prefix, is a localized page. */
  localesAt(path: string): readonly string[];
  /** The module that exports a `path()` which follows the request's locale. */
  linkModule?: string;
}

/** A test that a page would slip past. */
export interface OpenGuard extends Place {
  /** The page's public path. */
  url: string;
  /** The spelling that the test would notice. */
  expected: string;
  /** Another test, which needs another spelling of the same page. */
  rival?: Place | undefined;
}

/** How to show URLs to a site's code so that its guards hold. */
export interface GuardPlan {
  /** The spellings to try for a request, and the conditions that choose among them. */
  order: Spelling[];
  conditions: PathCondition[];
  /** The first place that needs a URL with its locale. */
  localeTest: Place | undefined;
  /** Whether the code takes the locale off by itself, so that `open` may be wrong. */
  isUnsure: boolean;
  open: OpenGuard[];
  /** Calls of `path()` that are tested against, but hold one locale's URL for good. */
  frozen: Place[];
}

interface Condition {
  tests: Pick<PathTest, 'node' | 'expression'>[];
  expressions: RegExp[];
}

const EXAMPLE = 'x-x';

const decode = (path: string): string => `/${splitPath(path).join('/')}`;

/** The pages that the code may be about, each in every spelling of every locale. */
function listExamples(site: GuardedSite, tests: PathTest[]): Spellings[] {
  const { routing } = site;
  const named = tests
    .flatMap(({ examples }) => examples)
    .map((path) => (routing.match(path) ?? routing.match(routing.base + path))?.path ?? path);
  const pages = site.pages.map((page) => printPattern(parsePattern(page), () => EXAMPLE));
  const paths = new Set(
    [...named, ...named.map((path) => `${path}/${EXAMPLE}`), ...pages].map(decode),
  );
  return [...paths].flatMap((path) => {
    const locales = site.localesAt(path);
    return (locales.length > 0 ? routing.patterns(path) : [])
      .filter(({ locale }) => locales.includes(locale))
      .map(({ locale, pattern }) => ({
        unlocalized: path,
        public: pattern,
        prefixed: decode(routing.localePrefix(locale) + path),
      }));
  });
}

function groupTests(tests: Condition['tests']): Condition[] {
  const groups = new Map<Node, Condition['tests']>();
  for (const test of tests) {
    const root = conditionAround(test.node);
    groups.set(root, [...(groups.get(root) ?? []), test]);
  }
  return Array.from(groups.values(), (group) => ({
    tests: group,
    expressions: group.map(({ expression }) => expression),
  }));
}

/** Sorts out the calls of `path()`. In a request they agree with its URL, and need no plan. */
function readLinkCalls(code: SiteCode, site: GuardedSite, all: PathTest[], hasRequest: boolean) {
  const { routing, linkModule } = site;
  const calls = (linkModule ? code.callsOf('path', linkModule) : []).filter(
    (call) => !isDestination(code, call) && !code.isNoGuard(call),
  );
  const isFixed = (call: Node): boolean => !hasRequest || isModuleLevel(call);
  const isPlain = routing.localePrefix(routing.defaultLocale) === '';
  const tests = all.flatMap((test) => {
    const call = calls.find((each) => each.arguments[0] === test.node);
    if (!call) return test;
    if (!isFixed(call)) return [];
    if (!hasOption(call, 'locale')) return isPlain ? test : [];
    const paths = routing.patterns(test.examples[0] as string).map(({ pattern }) => pattern);
    return { ...test, expression: new RegExp(`^(?:${paths.map(escapeRegExp).join('|')})`) };
  });
  const frozen = calls.filter((call) => isFixed(call) && !isPlain && !hasOption(call, 'locale'));
  return { tests, frozen: frozen.map((call) => code.placeOf(call)) };
}

/** Reads the code's conditions on the path, allowing for a locale that it takes off first. */
function readConditions(code: SiteCode, tests: PathTest[], prefixes: string[], pages: Spellings[]) {
  const anyPrefix = `(?:${prefixes.map(escapeRegExp).join('|')})`;
  const isForLocale = ({ expression }: PathTest): boolean =>
    prefixes.some((prefix) => expression.test(`${prefix}/0`)) && !expression.test('/0');
  const cuts = tests.filter((test) => isReplaced(code, test.node));
  // Cutting `/de` off does no harm where it is missing, unless it also bites into `/design`.
  const biting = cuts.find(
    (cut) => isForLocale(cut) && pages.some(({ unlocalized }) => cut.expression.test(unlocalized)),
  );
  const reader = findLocaleReader(code) ?? biting?.node;
  const isUnsure = !!reader || tests.some(isForLocale);
  const mayBeCut = isUnsure && !passesWholePath(code);

  const conditions = groupTests(
    tests
      .filter((test) => !cuts.includes(test))
      .map((test) => {
        if (!mayBeCut || test.isWhole) return test;
        const { source, flags } = test.expression;
        return { ...test, expression: new RegExp(source.replace(/^\^/, `^${anyPrefix}?`), flags) };
      }),
  );
  if (reader) {
    const expression = new RegExp(`^${anyPrefix}(?:/|$)`);
    conditions.push({ tests: [{ node: reader, expression }], expressions: [expression] });
  }
  return { conditions, isUnsure };
}

/**
 * Works out which spelling of a URL a site's middleware has to see. Most guards know nothing of
 * locales, so that is the unlocalized one, unless the code names the URLs of a locale.
 *
 * @param fixed The one spelling that the code gets, if there is no choice.
 * @param hasRequest Whether the code runs where `path()` knows the request's locale.
 */
export function planGuards(
  code: SiteCode,
  site: GuardedSite,
  fixed?: Spelling,
  hasRequest = true,
): GuardPlan {
  const { routing } = site;
  const { base } = routing;
  const shown = routing.locales.map((locale) => decode(routing.localePrefix(locale)));
  const prefixes = [
    ...new Set(shown.map((path, at) => (path === '/' ? `/${routing.locales[at]}` : path))),
  ];
  const found = findPathTests(code, prefixes);
  const { tests, frozen } = readLinkCalls(code, site, found, hasRequest);
  const pages = listExamples(site, tests);
  const { conditions, isUnsure } = readConditions(code, tests, prefixes, pages);

  const misses = ({ expressions }: Condition, page: Spellings, ...seen: Spelling[]): boolean => {
    const met = spellingsMeeting(expressions, page, base);
    return met.length > 0 && !seen.some((spelling) => met.includes(spelling));
  };
  const missing = (...seen: Spelling[]): Condition | undefined =>
    conditions.find((condition) => pages.some((page) => misses(condition, page, ...seen)));
  const placeOf = ({ tests }: Condition, page?: Spellings): Place => {
    const test = tests.find(
      ({ expression }) => page && spellingsMeeting([expression], page, base)[0],
    );
    return code.placeOf((test ?? (tests[0] as PathTest)).node);
  };

  const localeTest = missing('unlocalized');
  let order: Spelling[] = [fixed ?? 'unlocalized'];
  if (!fixed && localeTest) {
    order = missing('public', 'prefixed')
      ? ['unlocalized', 'public', 'prefixed']
      : ['public', 'prefixed', 'unlocalized'];
  }
  const expressions = conditions.map((condition) => condition.expressions);
  const open = new Map<Condition, OpenGuard>();
  for (const page of pages.filter((each) => !chooseSpelling(order, expressions, each, base))) {
    const seen = fixed ?? 'public';
    for (const condition of conditions.filter((each) => misses(each, page, seen))) {
      const [needed] = spellingsMeeting(condition.expressions, page, base) as [Spelling];
      const rival = fixed ? undefined : conditions.find((other) => misses(other, page, needed));
      if (open.has(condition)) continue;
      open.set(condition, {
        ...placeOf(condition, page),
        url: base + page.public,
        expected: base + page[needed],
        rival: rival && placeOf(rival, page),
      });
    }
  }
  return {
    order,
    conditions: order.length > 1 ? expressions : [],
    localeTest: localeTest && placeOf(localeTest),
    isUnsure,
    open: [...open.values()],
    frozen,
  };
}

import { createError } from '../error.ts';
import { matchLocale } from './match-locale.ts';
import type { RequestedLocales } from './parse-preferences.ts';
import {
  builtInStrategy,
  type DetectionInput,
  type StrategyName,
  type StrategyOptions,
} from './strategies.ts';

type Answer = RequestedLocales | PromiseLike<RequestedLocales>;

/**
 * One way to learn the visitor's locale: a built-in's name, or your own function, with or without a
 * name. What it returns (a tag, a list or a header) is matched against the supported locales.
 */
export type DetectionStrategy<Input = DetectionInput, Result = Answer> =
  StrategyName | ((input: Input) => Result) | { name: string; read(input: Input): Result };

/** The options of `detectLocale`. */
export interface DetectionOptions<
  Supported extends string = string,
  Input = DetectionInput,
  Result = Answer,
> extends StrategyOptions<Supported> {
  /** Tried in order; the first to give a supported locale wins. The default is url, cookie, header. */
  detect?: readonly DetectionStrategy<Input, Result>[] | undefined;
  /** For a header such as `de;q=0, *`, which takes any locale but some. */
  defaultLocale?: string | undefined;
}

/** A supported locale, and the name of the strategy that found it. */
export interface Detection<Supported extends string = string> {
  locale: Supported;
  strategy: string;
}

type Outcome<Supported extends string = string> = Detection<Supported> | undefined;

const DEFAULT_STRATEGIES: readonly StrategyName[] = ['url', 'cookie', 'header'];

function isPromise(answer: Answer): answer is PromiseLike<RequestedLocales> {
  return typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function';
}

function resolveStrategy(
  strategy: DetectionStrategy,
  input: DetectionInput,
  options: StrategyOptions,
): { name: string; read(input: DetectionInput): Answer } {
  if (typeof strategy === 'function') return { name: strategy.name || 'custom', read: strategy };
  if (typeof strategy === 'object') return strategy;
  const read = builtInStrategy(strategy);
  const needsPage = strategy === 'html' || strategy === 'localStorage';
  // One list may serve server and browser, so a request passes over what only a page has.
  if (read || (needsPage && input.headers)) {
    return { name: strategy, read: () => read?.(input, options) };
  }
  throw createError(
    'invalid-config',
    needsPage
      ? `The "${strategy}" strategy reads the page. Use createBrowserStore from @glossa/core/browser.`
      : `"${strategy}" is not a detection strategy. Use url, domain, query, cookie, header, html, navigator, localStorage, device or a function.`,
  );
}

/**
 * Tries each strategy in turn, and gives the first supported locale found. The result is a promise
 * only when one of your own strategies returns one.
 *
 * @example detectLocale(request, { locales, detect: ['cookie', 'header'] })?.locale
 */
export function detectLocale<const Supported extends string, Input extends DetectionInput>(
  input: Input,
  options: DetectionOptions<Supported, Input, RequestedLocales>,
): Outcome<Supported>;
export function detectLocale<const Supported extends string, Input extends DetectionInput>(
  input: Input,
  options: DetectionOptions<Supported, Input>,
): Outcome<Supported> | Promise<Outcome<Supported>>;
export function detectLocale(
  input: DetectionInput,
  options: DetectionOptions,
): Outcome | Promise<Outcome> {
  const { locales, detect = DEFAULT_STRATEGIES } = options;
  // Resolved up front, so that a misspelt name fails for every visitor and not just for some.
  const strategies = detect.map((strategy) => resolveStrategy(strategy, input, options));

  function tryFrom(position: number): Outcome | Promise<Outcome> {
    const strategy = strategies[position];
    if (!strategy) return undefined;
    const settle = (requested: RequestedLocales): Outcome | Promise<Outcome> => {
      const locale = requested && matchLocale(requested, locales, options);
      return locale ? { locale, strategy: strategy.name } : tryFrom(position + 1);
    };
    const answer = strategy.read(input);
    return isPromise(answer) ? Promise.resolve(answer).then(settle) : settle(answer);
  }
  return tryFrom(0);
}

import { remember } from './remember.ts';

/** What went wrong. docs/reference/errors.md says how each is recovered from. */
export type ErrorCode =
  | 'missing-message'
  | 'missing-value'
  | 'missing-format'
  | 'missing-intl'
  | 'missing-parser'
  | 'missing-scope'
  | 'invalid-message'
  | 'invalid-value'
  | 'invalid-config'
  | 'limit-exceeded'
  | 'load-failed'
  | 'unsupported-locale';

/** What `onError` receives, and what Glossa throws. */
export interface GlossaError extends Error {
  code: ErrorCode;
  /** The full key of the message. */
  key?: string;
  /** The locale of the catalog at fault. */
  locale?: string;
  /** For a syntax error: the offset in the message, from 0. */
  position?: number;
}

type Details = Partial<Pick<GlossaError, 'key' | 'locale' | 'position' | 'cause'>>;

export const createError = (code: ErrorCode, message: string, details?: Details): GlossaError =>
  Object.assign(Error(message), details, { code });

/** How problems are handled. */
export interface ErrorOptions {
  /** Gets each problem. By default each is logged once. */
  onError?: (error: GlossaError) => void;
  /** Throw instead of recovering. */
  strict?: boolean;
}

const logged = new Map<string, unknown>();

/** Hands an error to the app, or logs it once: a page that renders often must not flood the console. */
export const raise = (options: ErrorOptions, error: GlossaError): void => {
  if (options.strict) throw error;
  if (options.onError) options.onError(error);
  // The cache needs something to hold.
  else remember(logged, error.message, () => [console.error(error)]);
};

/** The default `onError`. */
export const logOnce = (error: GlossaError): void => raise({}, error);

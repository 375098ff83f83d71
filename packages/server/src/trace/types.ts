import type { I18n } from '@glossa/core';

export type RecordType = 'error' | 'warn' | 'info' | 'debug';

/** How much is recorded, from nothing to everything. */
export type Level = 'off' | RecordType;

export type Mode = 'cascade' | 'list' | 'queue';

/** Whose request it is, and any identifier of your own, such as an order's. */
export interface Identity {
  session?: string | number | undefined;
  user?: string | number | undefined;
  identifier?: string | number | undefined;
}

/** What may be said beside a message. */
export interface RecordDetails extends Identity {
  /** The part of the app that speaks; `app` by default. */
  origin?: string | undefined;
  status?: number | string | undefined;
  /** In milliseconds. */
  duration?: number | undefined;
  error?: unknown;
  /** Anything else worth keeping. */
  data?: unknown;
}

/** What `write` gets: one event, or a summary that holds several in `records`. */
export interface TraceRecord extends Identity {
  /** Milliseconds since 1970. */
  ts: number;
  /** The level. A summary has that of its gravest record. */
  type: RecordType;
  app: string;
  /** The request's correlation header, if any, then a part that is unique to the request. */
  trace: string;
  /** The trace id in a valid `traceparent` header, by which other services know the request. */
  traceId?: string;
  origin: string;
  message: string;
  status: number | string | null;
  locale: string | null;
  /** In milliseconds. */
  duration?: number;
  error?: { name: string; message: string; stack?: string | undefined; cause?: string };
  data?: unknown;
  records?: TraceRecord[];
  /** How many records did not fit the buffer. */
  dropped?: number;
}

/** The options of `createTracer`. */
export interface TracerOptions {
  /** The name in every record; `app` by default. */
  app?: string | undefined;
  /** By default `LOG_LEVEL`, else `info`. */
  level?: Level | undefined;
  /**
   * `cascade` writes each record at once, `list` a summary when the outermost call ends, and
   * `queue`, the default, a summary for each request.
   */
  mode?: Mode | undefined;
  /** Gets each record. By default it is printed as a line of JSON. */
  write?: ((record: TraceRecord) => unknown) | undefined;
  /** Waiting records are written after this long without a new one; 10 seconds by default. */
  idleMs?: number | undefined;
  /** The most records that a summary holds; 200 by default. */
  maxRecords?: number | undefined;
}

/** A `Request`, or the request of Node or Express. */
export interface TracedRequest {
  method?: string | undefined;
  url?: string | undefined;
  originalUrl?: string | undefined;
  headers: Pick<Headers, 'get'> | Record<string, string | string[] | undefined>;
}

export type AnyFunction = (...input: never[]) => unknown;

type Report = (message: unknown, details?: RecordDetails) => void;

/** Records what happens in each request. Its methods work unbound. */
export interface Tracer {
  readonly level: Level;
  /** Runs work as one request, or as a job of that name. A request that is running keeps its trace. */
  run<Result>(request: TracedRequest | string, work: () => Result, identity?: Identity): Result;
  debug: Report;
  info: Report;
  warn: Report;
  /** The message may be an `Error`. It ends the call that `start` began for its origin. */
  error: Report;
  /** Starts timing a call. */
  start(origin: string): void;
  /** Ends the latest call of that origin, and records its duration. */
  end(origin: string, details?: Omit<RecordDetails, 'origin'>): void;
  /** Makes a function that times each call, sync or async, and records what it throws. */
  wrap<Work extends AnyFunction>(origin: string, work: Work): Work;
  wrap<Work extends AnyFunction>(work: Work, origin?: string): Work;
  /** Adds a session, user or identifier to the request's later records and its summary. */
  identify(identity: Identity): void;
  /** The current request's `trace`, to send on as `x-correlation-id`. */
  traceId(): string | undefined;
  /** Writes the current request's waiting records now. */
  flush(): void;
  /** Records the loads, fallbacks and errors of an `i18n`. Whatever is given both does this itself. */
  watch(i18n: Pick<I18n, 'observe'>): void;
  /** For integrations: records which strategy chose the request's locale. */
  recordLocale(choice: { locale: string; strategy: string; redirect?: string | undefined }): void;
}

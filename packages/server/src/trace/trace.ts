import { getScope } from '../scope.ts';
import { type Call, OpenCalls } from './open-calls.ts';
import type { Caller } from './read-request.ts';
import { describeError, toIdentity, toLabel, toText } from './record-fields.ts';
import { reaches, type Settings } from './settings.ts';
import type { Identity, RecordDetails, RecordType, TraceRecord } from './types.ts';

/** A page of untranslated messages must leave room for the app's own records. */
const MOST_NOTES = 50;

function since(started: number): number {
  return Math.round((performance.now() - started) * 100) / 100;
}

function gravest(first: RecordType, second: RecordType): RecordType {
  return reaches(first, second) ? first : second;
}

/** The records of one request. One without a title holds what happens outside any. */
export class Trace {
  readonly id: string;
  readonly title: string | undefined;
  readonly caller: Caller;
  readonly calls: OpenCalls = new OpenCalls();
  identity: Identity = {};
  locale: string | null = null;
  /** Whether a request is still being answered. */
  isOpen: boolean;
  readonly #settings: Settings;
  readonly #started = performance.now();
  /** For the record of a call, when that call began. */
  readonly #orders = new WeakMap<TraceRecord, number>();
  /** What Glossa has said, by origin. */
  readonly #notes = new Map<string, Set<string>>();
  #records: TraceRecord[] = [];
  #dropped = 0;
  #hasWritten = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: Settings, title?: string, caller: Caller = {}) {
    const unique = crypto.randomUUID();
    this.id = caller.correlation ? `${caller.correlation}:${unique}` : unique;
    this.caller = caller;
    this.isOpen = title !== undefined;
    this.#settings = settings;
    this.title = title;
  }

  #create(type: RecordType, message: unknown, details: RecordDetails): TraceRecord {
    const { origin = 'app', status = null, duration, data } = details;
    const { error = message instanceof Error ? message : undefined } = details;
    const locale = getScope()?.t?.locale ?? this.locale;
    // The first one stays: a request may go on to write an email in another.
    if (this.title !== undefined) this.locale ??= locale;
    return {
      ts: Date.now(),
      type,
      app: this.#settings.app,
      trace: this.id,
      ...(this.caller.traceId && { traceId: this.caller.traceId }),
      origin: toLabel(origin),
      message: toText(message),
      status: typeof status === 'string' ? toLabel(status) : status,
      locale,
      ...this.identity,
      ...toIdentity(details),
      ...(duration !== undefined && { duration }),
      ...(error !== undefined && { error: describeError(error) }),
      ...(data !== undefined && { data }),
    };
  }

  #keep(record: TraceRecord, call?: Call): void {
    const { maxRecords, idleMs } = this.#settings;
    // A call is recorded when it ends, but is listed before the calls that began after it.
    const later = call
      ? this.#records.findIndex((other) => (this.#orders.get(other) ?? -1) > call.order)
      : -1;
    if (call) this.#orders.set(record, call.order);
    this.#records.splice(later < 0 ? this.#records.length : later, 0, record);
    if (this.#records.length > maxRecords) {
      // The newest of the least grave goes, so an error at the end of a noisy request survives.
      const least = this.#records.reduce((found, other) =>
        reaches(found.type, other.type) ? other : found,
      );
      this.#records.splice(this.#records.lastIndexOf(least), 1);
      this.#dropped++;
    }
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), idleMs);
    release(this.#timer);
  }

  #summarize(type: RecordType, message: unknown, details: RecordDetails): void {
    clearTimeout(this.#timer);
    const records = this.#records;
    const dropped = this.#dropped;
    this.#records = [];
    this.#dropped = 0;
    const overall = records.map((record) => record.type).reduce(gravest, type);
    if (!reaches(overall, this.#settings.level)) return;
    this.#hasWritten = true;
    // The scope that ends a request lies outside the one that holds its locale.
    const { locale } = this;
    const summary = this.#create(overall, message, details);
    this.#settings.write({
      ...summary,
      locale: locale ?? summary.locale,
      records,
      ...(dropped > 0 && { dropped }),
    });
  }

  #isBuffering(): boolean {
    return this.#settings.mode !== 'cascade' && (this.isOpen || !!this.calls.outermost);
  }

  add(type: RecordType, message: unknown, given?: RecordDetails, call?: Call): void {
    if (!reaches(type, this.#settings.level)) return;
    const details = given instanceof Error ? { error: given } : (given ?? {});
    const record = this.#create(type, message, details);
    if (this.#isBuffering()) this.#keep(record, call);
    else this.#settings.write(record);
  }

  /** Adds one of Glossa's own records, unless this request has it already, or enough like it. */
  note(type: RecordType, message: string, details: { origin: string; data: unknown }): void {
    const { origin } = details;
    const said = this.#notes.get(origin) ?? new Set();
    const text = toText(message);
    if (said.has(text) || said.size > MOST_NOTES) return;
    if (this.isOpen) this.#notes.set(origin, said.add(text));
    if (said.size > MOST_NOTES)
      this.add(type, 'Further records of this origin are left out', { origin });
    else this.add(type, message, details);
  }

  start(origin: string, { isWrapped = false }: { isWrapped?: boolean } = {}): Call {
    const call = this.calls.begin(origin, isWrapped);
    this.add('debug', 'Started', { origin });
    return call;
  }

  end(call: Call, details: RecordDetails = {}): void {
    const { error } = details;
    if (error === undefined) this.#finish(call, 'info', 'Finished', details);
    else this.#finish(call, 'error', toText(error), details);
  }

  /** Records an error. It ends the call that `start` began for its origin. */
  fail(message: unknown, details?: RecordDetails): void {
    const call = this.calls.latest(details?.origin);
    if (!call || call.isWrapped) this.add('error', message, details);
    else {
      this.calls.noteFailure(call.origin);
      this.#finish(call, 'error', message, details);
    }
  }

  #finish(call: Call, type: RecordType, message: unknown, given?: RecordDetails): void {
    const details = { ...given, origin: call.origin, duration: since(call.started) };
    this.calls.close(call);
    const { mode } = this.#settings;
    const endsList = mode === 'list' || (mode === 'queue' && !this.isOpen);
    if (endsList && !this.calls.outermost) this.#summarize(type, message, details);
    else this.add(type, message, details, call);
  }

  /** Writes what is waiting, though the request or the call goes on. */
  flush(): void {
    if (!this.#records.length) return;
    const call = this.calls.outermost;
    const isRequest = this.title !== undefined;
    this.#summarize('info', this.title ?? 'Unfinished', {
      origin: isRequest ? 'request' : call?.origin,
      duration: since(isRequest ? this.#started : (call?.started ?? this.#started)),
    });
  }

  /** Ends the request. What is recorded afterwards is written at once. */
  close({ status, error }: { status?: number | undefined; error?: unknown }): void {
    const isFailure = error !== undefined || (status ?? 0) >= 500;
    const { mode } = this.#settings;
    const details = { origin: 'request', status, error, duration: since(this.#started) };
    this.isOpen = false;
    this.calls.clear();
    this.#notes.clear();
    const isDue = mode === 'queue' && (!this.#hasWritten || isFailure);
    if (isDue || this.#records.length) {
      this.#summarize(isFailure ? 'error' : 'info', this.title ?? '', details);
    } else if (error !== undefined) this.add('error', error, details);
  }
}

/** Lets the process exit while the timer is pending. Deno's timers may be plain numbers. */
function release(timer: ReturnType<typeof setTimeout> | number): void {
  const { Deno } = globalThis as { Deno?: { unrefTimer(id: number): void } };
  if (typeof timer === 'number') Deno?.unrefTimer(timer);
  else timer.unref?.();
}

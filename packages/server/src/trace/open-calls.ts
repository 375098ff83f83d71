/** Calls that are started and never ended must not pile up. */
const MOST_OPEN_CALLS = 1000;

export interface Call {
  origin: string;
  started: number;
  /** How many calls of its trace began before it. Two can begin at one reading of the clock. */
  order: number;
  /** A wrapped function ends its call itself. */
  isWrapped: boolean;
}

function pushBounded<Item>(list: Item[], item: Item): void {
  if (list.push(item) > MOST_OPEN_CALLS) list.shift();
}

function remove<Item>(list: Item[], item: Item): boolean {
  const position = list.lastIndexOf(item);
  if (position >= 0) list.splice(position, 1);
  return position >= 0;
}

/** The calls of one trace that have begun and not ended. */
export class OpenCalls {
  #calls: Call[] = [];
  /** The origins of calls that an error ended, whose `end` may still follow in a `finally`. */
  #failed: string[] = [];
  #begun = 0;

  get outermost(): Call | undefined {
    return this.#calls[0];
  }

  begin(origin: string, isWrapped: boolean): Call {
    const call = { origin, started: performance.now(), order: this.#begun++, isWrapped };
    pushBounded(this.#calls, call);
    return call;
  }

  latest(origin: string | undefined): Call | undefined {
    return this.#calls.findLast((call) => call.origin === origin);
  }

  close(call: Call): void {
    remove(this.#calls, call);
  }

  noteFailure(origin: string): void {
    pushBounded(this.#failed, origin);
  }

  /** Whether an error ended a call of that origin. Each such call is told of once. */
  takeFailure(origin: string): boolean {
    return remove(this.#failed, origin);
  }

  clear(): void {
    this.#calls = [];
    this.#failed = [];
  }
}

/** Not any thenable: a query builder would run when its `then` is called. */
function isPromise(value: unknown): value is Promise<unknown> {
  return Object.prototype.toString.call(value) === '[object Promise]' || value instanceof Promise;
}

/** Calls `done` when work ends, be it sync or async, and passes its result or error on untouched. */
export function settle<Result>(
  work: () => Result,
  done: (ending: { value?: unknown; error?: unknown }) => void,
): Result {
  const succeed = <Value>(value: Value): Value => {
    done({ value });
    return value;
  };
  const fail = (error: unknown): never => {
    done({ error: error ?? `${error}` });
    throw error;
  };
  let result: Result;
  try {
    result = work();
  } catch (error) {
    return fail(error);
  }
  return isPromise(result) ? (result.then(succeed, fail) as Result) : succeed(result);
}

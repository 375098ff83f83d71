import { getScope } from '../../scope.ts';
import type { Endpoint } from '../table/definition.ts';
import { type Checked, checkInput } from '../validation/check-input.ts';
import { describeIssues } from '../validation/problem-document.ts';
import type { LimitedBody } from './limited-body.ts';
import type { Step } from './middleware-finder.ts';
import { isOutcome } from './outcome.ts';
import { currentWording, problem } from './problem.ts';
import type { Callback, Setup } from './setup.ts';
import { isResponse, toResponse } from './to-response.ts';

const UNAUTHORIZED = 401;
const FORBIDDEN = 403;
const UNSUPPORTED_MEDIA_TYPE = 415;

export type Next = () => Promise<Response>;

/** Truthy, but what a check gives by mistake: an error, a function not called, no rows found. */
function isConsent(answer: unknown): boolean {
  if (Array.isArray(answer)) return answer.length > 0;
  return (
    !!answer && typeof answer !== 'function' && !(answer instanceof Error) && !isResponse(answer)
  );
}

/** One request on its way through the rows that run for it. A refusal is thrown as a Response. */
export class Exchange {
  readonly #setup: Setup;
  readonly #request: Request;
  readonly #url: URL;
  readonly #body: LimitedBody;
  /** The name of the endpoint that the request is for. */
  readonly #target: string | undefined;
  readonly #state: Record<string, unknown> = {};
  readonly #passedGuards = new Set<string>();
  /** The params that each gate has let through, so that none is asked the same thing twice. */
  readonly #passedGates = new Map<string, Record<string, unknown>>();
  #user: unknown;

  constructor(setup: Setup, request: Request, url: URL, body: LimitedBody, target?: string) {
    this.#setup = setup;
    this.#request = request;
    this.#url = url;
    this.#body = body;
    this.#target = target;
  }

  #context({ endpoint }: Step, params: unknown): object {
    const t = getScope()?.t;
    const shared = { url: this.#url, state: this.#state, user: this.#user };
    return { ...shared, name: endpoint.name, params, t, locale: t?.locale };
  }

  /** Gives the check's answer if it consents, and throws the refusal otherwise. */
  async #ask(status: number, name: string, step: Step, params: object): Promise<unknown> {
    const { guards, gates, tracer, challenge, report } = this.#setup;
    const isGuard = status === UNAUTHORIZED;
    const origin = `${isGuard ? 'guard' : 'gate'}.${name}`;
    const check = (isGuard ? guards : gates).get(name) as Callback;
    // A check that middleware has asked is not asked again, so it must hear of the endpoint now.
    const context = { ...this.#context(step, params), name: this.#target ?? step.endpoint.name };
    let answer: unknown;
    try {
      answer = await check(this.#body.request() as never, context as never);
      if (isConsent(answer)) return answer;
    } catch (error) {
      if (this.#body.refusal) throw error;
      if (isResponse(error)) answer = error;
      else report(error, this.#request, origin);
    }
    const headers: HeadersInit = isGuard && challenge ? { 'www-authenticate': challenge } : {};
    const refusal =
      isResponse(answer) && answer.status >= 300 ? answer : problem(status, { headers });
    tracer?.info('Denied', { origin, status: refusal.status });
    throw refusal;
  }

  async #validate(
    endpoint: Endpoint,
    input: Checked['values'],
    isText = false,
  ): Promise<Checked['values']> {
    const { values, issues } = await checkInput(endpoint, input, this.#setup.ajv);
    if (!issues.length) return values;
    const isWrongKind = issues.some(({ code, path }) => code === 'type' && !path.length);
    if (isText && isWrongKind) throw problem(UNSUPPORTED_MEDIA_TYPE);
    throw problem(400, describeIssues(issues, currentWording()));
  }

  /** Guards, then the params' schema, then gates. Gives the params as the handler gets them. */
  async #admit(step: Step): Promise<unknown> {
    for (const name of step.endpoint.guards) {
      if (this.#passedGuards.has(name)) continue;
      const answer = await this.#ask(UNAUTHORIZED, name, step, { ...step.params });
      if (answer !== true) this.#user = answer;
      this.#passedGuards.add(name);
    }
    const { endpoint, target } = step;
    const check = async (row: Endpoint): Promise<object> =>
      (await this.#validate(row, { params: { ...step.params } })).params as object;
    const own = await check(endpoint);
    // An inherited gate sees the same params at every level: those of the endpoint's handler.
    const params = target && endpoint.gates.length ? await check(target) : own;
    const entries = Object.entries(params);
    for (const name of endpoint.gates) {
      const passed = this.#passedGates.get(name);
      const isSame = passed && Object.keys(passed).length === entries.length;
      if (isSame && entries.every(([key, value]) => passed[key] === value)) continue;
      await this.#ask(FORBIDDEN, name, step, params);
      this.#passedGates.set(name, Object.fromEntries(entries));
    }
    return own;
  }

  async #readInput(step: Step): Promise<Checked['values']> {
    const { kind, schemas } = step.endpoint;
    const input = { query: this.#url.searchParams, headers: this.#request.headers };
    // Middleware leaves the body alone: the endpoint's guards have not been asked yet.
    if (kind !== 'endpoint' && !schemas.body.length) return this.#validate(step.endpoint, input);
    const body = await this.#body.parse();
    if (body.kind === 'other' && schemas.body.length) throw problem(UNSUPPORTED_MEDIA_TYPE);
    return this.#validate(step.endpoint, { ...input, body: body.value }, body.kind === 'text');
  }

  async #handle(step: Step, rest: Next): Promise<Response> {
    const { endpoint } = step;
    const params = await this.#admit(step);
    const handler = this.#setup.handlers.get(endpoint.name);
    if (!handler && endpoint.kind === 'endpoint') return rest();
    const input = await this.#readInput(step);
    if (!handler) return rest();

    let later: Promise<Response> | undefined;
    const next: Next = () => {
      // A copy, since the headers of a fetched response or a redirect cannot be changed.
      later ??= rest().then((response) =>
        response.status < 200 ? response : new Response(response.body, response),
      );
      return later;
    };
    const context = {
      ...this.#context(step, params),
      ...input,
      request: this.#body.request(),
      next,
    };
    const result = await handler(context as never, next as never);
    const isAnswer = isResponse(result) || isOutcome(result) || result instanceof Error;
    if (endpoint.kind !== 'endpoint' && !isAnswer) return next();
    return toResponse(endpoint, result, this.#setup.ajv);
  }

  /** Runs some work, and turns whatever it throws into a response that shows nothing of it. */
  async contain(origin: string, work: () => Response | Promise<Response>): Promise<Response> {
    try {
      return await work();
    } catch (error) {
      if (isResponse(error)) return error;
      if (this.#body.refusal) return this.#body.refusal();
      this.#setup.report(error, this.#request, origin);
      return problem(500);
    }
  }

  /** Runs rows in order, each around the next, and `last` inside them all. */
  run([step, ...others]: readonly Step[], last: Next): Promise<Response> {
    if (!step) return last();
    return this.contain(step.endpoint.name, () => this.#handle(step, () => this.run(others, last)));
  }
}

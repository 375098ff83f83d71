import type { SchemaOf } from '@glossa/core';
import { isMalformed } from '../../handler/spelling.ts';
import { toMiddleware } from '../../node/to-middleware.ts';
import { getScope } from '../../scope.ts';
import { createFinder, type Finding, takesMethod } from '../table/create-finder.ts';
import type { Endpoints } from '../table/types.ts';
import { createLocalizer } from './create-localizer.ts';
import { Exchange, type Next } from './exchange.ts';
import { LimitedBody, malformed } from './limited-body.ts';
import { createMiddlewareFinder, type Step } from './middleware-finder.ts';
import type { GuardsFor, Serve, ServeOptions } from './options.ts';
import { problem } from './problem.ts';
import { createSetup } from './setup.ts';

type PassOn = (request: Request) => Response | Promise<Response>;
type Respond = (request: Request, passOn?: PassOn) => Promise<Response>;

/** The rows to run for a request, or why they could not be worked out. */
type Plan = { finding: Finding; steps: Step[] } | { finding?: undefined; error: unknown };

function withoutBody(response: Response): Response {
  if (!response.body) return response;
  response.body.cancel().catch(() => {});
  return new Response(null, response);
}

function createResponder(api: Endpoints, options: ServeOptions): Respond {
  const setup = createSetup(api, options);
  const find = createFinder(setup.rows, api.base, () => undefined);
  // A group with no handler has nothing to do: its descendants carry all its checks.
  const findMiddleware = createMiddlewareFinder(
    setup.rows.filter(({ kind, name }) => kind !== 'group' || setup.handlers.has(name)),
  );
  const localize = createLocalizer(api, options);
  const always = setup.rows.filter(({ kind }) => kind === 'always');

  function plan(request: Request, url: URL): Plan {
    const { i18n, routing, match } = getScope() ?? {};
    const locales = [api, options.i18n ?? i18n, routing].flatMap((owner) => owner?.locales ?? []);
    const isPrefixed = match?.internal === url.pathname;
    try {
      const finding = find({ url, method: request.method, request, locales, isPrefixed });
      const { endpoint, params } = finding;
      const steps = findMiddleware(finding, url, request);
      return { finding, steps: endpoint ? [...steps, { endpoint, params }] : steps };
    } catch (error) {
      return { error };
    }
  }

  async function respond(request: Request, passOn?: PassOn): Promise<Response> {
    const url = new URL(request.url);
    const planned = plan(request, url);
    const { endpoint, allow = [], params = {}, locale } = planned.finding ?? {};
    const first = always
      .filter(({ methods }) => methods.some((method) => takesMethod(method, request.method)))
      .map((row) => ({ endpoint: row, params }));
    const isForeign = planned.finding && !planned.steps.length && !allow.length;
    if (passOn && isForeign && !first.length) return passOn(request);

    const limiter =
      planned.finding && planned.steps.findLast((step) => step.endpoint.bodyLimit !== undefined);
    const body = new LimitedBody(request, limiter?.endpoint.bodyLimit ?? setup.bodyLimit);
    const exchange = new Exchange(setup, request, url, body, endpoint?.name);
    const unanswered: Next = async () => {
      if (allow.length) return problem(405, { headers: { allow: allow.join(', ') } });
      return passOn ? passOn(body.passOn()) : problem(endpoint ? 501 : 404);
    };
    const route: Next = async () => {
      if (!planned.finding) throw planned.error;
      if (isMalformed(url.pathname) && !(passOn && isForeign)) return malformed();
      return exchange.run(planned.steps, () => exchange.contain('next', unanswered));
    };
    const response = await exchange.contain('locale', () =>
      localize(request, locale, () => exchange.run(first, () => exchange.contain('match', route))),
    );
    return request.method === 'HEAD' ? withoutBody(response) : response;
  }

  const { tracer } = setup;
  return tracer
    ? (request, passOn) => tracer.run(request, () => respond(request, passOn))
    : respond;
}

/**
 * Makes the function that answers a table's requests. A guard or gate that the table names and the
 * options lack is refused at once.
 *
 * @example
 * const serve = serveEndpoints(api, {
 *   guards: { signedIn: (request) => request.headers.has('authorization') },
 *   handlers: { user: ({ params }) => Response.json(params) },
 * });
 * const response = await serve(request); // or app.use(serve)
 */
export function serveEndpoints<Table, Guards extends GuardsFor<Table, Schema>, Schema = SchemaOf>(
  api: Endpoints<Table>,
  options: ServeOptions<Table, Guards, Schema>,
): Serve {
  const respond = createResponder(api as never, options as never);
  const middleware = toMiddleware(respond);
  const listener = toMiddleware((request) => respond(request));
  const serve = (request: Request, second?: unknown, third?: unknown): unknown => {
    if (typeof request.headers.get !== 'function') {
      return (third ? middleware : listener)(request as never, second as never, third as never);
    }
    // Bun, Deno and workerd pass things of their own after the request.
    return respond(request, typeof second === 'function' ? (second as PassOn) : undefined);
  };
  return serve as Serve;
}

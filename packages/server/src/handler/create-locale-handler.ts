import { createTranslator, type Locale, type Translator } from '@glossa/core';
import { runInScope } from '../scope.ts';
import { createClassifier } from './classify.ts';
import { readPageUrl } from './data-url.ts';
import type { LocaleHandler, LocaleHandlerOptions } from './options.ts';
import { createPlanner } from './plan-request.ts';
import { withHeaders } from './response-headers.ts';
import { withScopedBody } from './scoped-body.ts';
import { isMalformed } from './spelling.ts';

const TEMPORARY_REDIRECT = 307;
const BAD_REQUEST = 400;
const NO_MESSAGES = {};

function checkOptions({ routing, i18n }: LocaleHandlerOptions): void {
  const isShared = !i18n || !routing || i18n.locales.includes(routing.defaultLocale);
  if ((routing || i18n) && isShared) return;
  const message = isShared
    ? 'createLocaleHandler needs `routing` (from createRouting), `i18n` (from createI18n) or both.'
    : `The routing's default locale "${routing.defaultLocale}" is not among the locales of \`i18n\`. Give both the same locales.`;
  throw Object.assign(Error(message), { code: 'invalid-config' });
}

/** Node's `Request` passes an abort on only while it is itself alive, and an app may keep just its signal. */
const rewrites = new WeakMap<Request, Request>();

function rewrite(request: Request, url: URL, internal: string | undefined): Request {
  if (!internal || internal === url.pathname) return request;
  // Given as the options, the request lends its method, headers, body and signal, and stays usable.
  const rewritten = new Request(url.origin + internal + url.search, request);
  rewrites.set(request, rewritten);
  return rewritten;
}

/**
 * Creates the locale middleware. It redirects a request to the right URL, or loads its messages and
 * calls `next` inside its scope, with the URL rewritten to the internal path.
 *
 * @example
 * const handle = createLocaleHandler({ routing, i18n });
 * const response = await handle(request, (request) => render(request));
 */
export function createLocaleHandler(options: LocaleHandlerOptions): LocaleHandler {
  checkOptions(options);
  const { routing, i18n, namespaces, tracer } = options;
  const classify = createClassifier(options);
  const planRequest = createPlanner(options, classify);
  if (i18n) tracer?.watch?.(i18n);

  const handle: LocaleHandler = async (request, next) => {
    const asked = new URL(request.url);
    const { url, respell } = readPageUrl(asked, routing);
    const kind = classify(request, url, asked);
    if (kind === 'untouched') return next(request);
    if (isMalformed(url.pathname)) return new Response('Malformed URL', { status: BAD_REQUEST });

    const found = kind === 'unrouted' ? undefined : kind;
    const { locale, strategy, match, redirect, headers } = await planRequest(request, url, found);
    tracer?.recordLocale?.({ locale, strategy, redirect });
    if (redirect) {
      // A path alone keeps the visitor on their own origin, whatever a proxy called it.
      headers.set('location', respell(redirect));
      return new Response(null, { status: TEMPORARY_REDIRECT, headers });
    }

    return runInScope({ request, routing, i18n, match, strategy }, async (scope) => {
      const wanted = typeof namespaces === 'function' ? namespaces(request, match) : namespaces;
      const loaded: unknown =
        (await i18n?.load(locale, wanted)) ??
        createTranslator({ locale: locale as Locale, messages: NO_MESSAGES });
      const t = loaded as Translator;
      scope.t = t;
      const context = { locale: t.locale as Locale, t, match, headers };
      headers.set('content-language', t.locale.replaceAll('_', '-'));
      // A page's alternates are not its data's.
      if (url !== asked) headers.delete('link');
      const response = await next(
        rewrite(request, asked, match && respell(match.internal)),
        context,
      );
      return withHeaders(withScopedBody(response, scope), headers);
    });
  };

  return tracer ? (request, next) => tracer.run(request, () => handle(request, next)) : handle;
}

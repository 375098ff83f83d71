import { createTranslator } from '@glossa/core';
import { getScope } from '../../scope.ts';
import { createWording, type Wording } from '../messages/create-wording.ts';
import { problemMessages } from '../messages/problem-messages.ts';
import { refuse } from '../refuse.ts';

const NO_MESSAGES = {};

/** The members of a problem document, any of your own included, and the response's headers. */
interface ProblemOptions {
  type?: string | undefined;
  /** By default, the message `glossa.problem.<status>`. */
  title?: string | undefined;
  detail?: string | undefined;
  instance?: string | undefined;
  headers?: HeadersInit | undefined;
  [extension: string]: unknown;
}

export function currentWording(): Wording {
  const t = getScope()?.t ?? createTranslator({ locale: 'en', messages: NO_MESSAGES });
  return createWording(t, problemMessages);
}

/**
 * An RFC 9457 response, titled in the request's locale. Return it or throw it.
 *
 * @example throw problem(409, t('orders.soldOut', { name }))
 */
export function problem(status: number, options: string | ProblemOptions = {}): Response {
  if (!Number.isInteger(status) || status < 400 || status > 599) {
    refuse(`problem() needs a status from 400 to 599, not ${status}.`, 'invalid-value');
  }
  const given: ProblemOptions = typeof options === 'string' ? { detail: options } : options;
  const usual = currentWording().title(status);
  const { type = 'about:blank', title = usual.text, status: _, headers: extra, ...members } = given;
  const headers = new Headers(extra);
  headers.set('content-type', 'application/problem+json');
  if (title === usual.text && !members.detail && !headers.has('content-language')) {
    // The title may have had to be English.
    headers.set('content-language', usual.locale.replaceAll('_', '-'));
  }
  return new Response(JSON.stringify({ type, title, status, ...members }), { status, headers });
}

import type { NextRequest } from 'next/server';
import createMiddleware from 'next-intl/middleware';
import { routing } from './i18n/routing';

const localize = createMiddleware(routing);

export default function proxy(request: NextRequest) {
  const response = localize(request);
  response.headers.set('x-shop', 'open');
  return response;
}

export const config = { matcher: '/((?!api|_next|.*\\..*).*)' };

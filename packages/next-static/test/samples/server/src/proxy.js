import { createProxy } from '@glossa/next-static/proxy';
import { NextResponse } from 'next/server';

// A proxy that knows nothing of locales.
export const proxy = createProxy((request) => {
  const { pathname } = request.nextUrl;
  const to = (path) => Object.assign(request.nextUrl.clone(), { pathname: path });
  if (pathname.startsWith('/account') && !request.cookies.has('session')) {
    return NextResponse.redirect(to('/sign-in'));
  }
  if (pathname === '/promo') return NextResponse.rewrite(to('/about'));
  if (pathname === '/health') return new Response('well');
  const headers = new Headers(request.headers);
  headers.set('x-seen', pathname);
  return NextResponse.next({ request: { headers } });
});

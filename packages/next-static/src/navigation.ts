'use client';

export { Link, type LinkProps } from './client/link.ts';
export { usePathname } from './client/use-pathname.ts';
export { type NavigateOptions, type Router, useRouter } from './client/use-router.ts';

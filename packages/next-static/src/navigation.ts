'use client';

// The files below import `next/link.js`, with its extension: the Pages Router and test runners load
// this package in plain Node, and Next has no export map.
export { Link, type LinkProps } from './client/link.ts';
export { usePathname } from './client/use-pathname.ts';
export { type Router, useRouter, useSetLocale } from './client/use-router.ts';

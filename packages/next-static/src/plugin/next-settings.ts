import type { NextAdapter } from 'next';

/** Next's config with its defaults filled in. */
export type NextSettings = Parameters<NonNullable<NextAdapter['modifyConfig']>>[0];

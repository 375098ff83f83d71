import { createRequire } from 'node:module';

const SUPPORTED_MAJOR = 16;
const OLDEST_MINOR = 0;

/** The version of the Next that this package resolves, which as a peer is the app's. */
export function installedNextVersion(): string {
  return createRequire(import.meta.url)('next/package.json').version;
}

/** Whether a version is one of 16.0 and 16.1, which differ from the later ones in a few ways. */
export function isEarlyNext(version: string = installedNextVersion()): boolean {
  return /^16\.[01]\./.test(version);
}

/** Refuses a Next whose export layout and loader rules this package was not tested against. */
export function assertNextVersion(version: string): void {
  const [major, minor = 0] = version.split('.').map(Number);
  if (major === SUPPORTED_MAJOR && minor >= OLDEST_MINOR) return;
  const oldest = `${SUPPORTED_MAJOR}.${OLDEST_MINOR}`;
  throw new Error(
    `Glossa: Next ${version} is not supported; withGlossa needs ${oldest} or a later ${SUPPORTED_MAJOR}.x. ` +
      `Install next@^${oldest}.0, or use <TranslationProvider> without the plugin.`,
  );
}

import { fileURLToPath } from 'node:url';
import { mergeConfig, type ViteUserConfig } from 'vitest/config';

/** The test settings that every package and example shares. */
export function testConfig(overrides: ViteUserConfig = {}): ViteUserConfig {
  const shared: ViteUserConfig = {
    test: {
      include: ['{src,test}/**/*.test.{ts,tsx}'],
      setupFiles: [fileURLToPath(new URL('./seed.ts', import.meta.url))],
      // Nothing is timed; these only end a test that hangs.
      testTimeout: 120_000,
      hookTimeout: 300_000,
    },
  };
  return mergeConfig(shared, overrides);
}

/** Add to `test` in a package that has `*.test-d.ts` files and a `tsconfig.test.json` naming them. */
export const typeTests = {
  typecheck: {
    enabled: true,
    include: ['{src,test}/**/*.test-d.{ts,tsx}'],
    tsconfig: 'tsconfig.test.json',
  },
};

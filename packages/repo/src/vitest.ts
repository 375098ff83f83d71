import { fileURLToPath } from 'node:url';
import { mergeConfig, type ViteUserConfig } from 'vitest/config';

/** `vitest run --mode slow` takes the tests that install other framework versions, and no others. */
const isSlow = process.argv.join(' ').includes('--mode slow');

/** The test settings that every package and example shares. */
export function testConfig(overrides: ViteUserConfig = {}): ViteUserConfig {
  const shared: ViteUserConfig = {
    test: {
      include: [isSlow ? 'test/**/*.slow.ts' : '{src,test}/**/*.test.{ts,tsx}'],
      setupFiles: [fileURLToPath(new URL('./seed.ts', import.meta.url))],
      // Nothing is timed; these only end a test that hangs.
      testTimeout: isSlow ? 900_000 : 120_000,
      hookTimeout: isSlow ? 900_000 : 300_000,
    },
  };
  return mergeConfig(shared, isSlow ? {} : overrides);
}

/** Add to `test` in a package that has `*.test-d.ts` files and a `tsconfig.test.json` naming them. */
export const typeTests = {
  typecheck: {
    enabled: true,
    include: ['{src,test}/**/*.test-d.{ts,tsx}'],
    tsconfig: 'tsconfig.test.json',
  },
};

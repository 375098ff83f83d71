import { testConfig } from '../../packages/repo/src/vitest.ts';

export default testConfig();

import { testConfig } from '../repo/src/vitest.ts';

export default testConfig();

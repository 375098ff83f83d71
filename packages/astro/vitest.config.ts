import { testConfig, typeTests } from '../repo/src/vitest.ts';

export default testConfig({ test: typeTests });

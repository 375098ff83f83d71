import { testConfig } from '@glossa/repo/vitest';

export default testConfig({ test: { fileParallelism: false } });

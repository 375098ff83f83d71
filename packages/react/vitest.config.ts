import { join } from 'node:path';
import { testConfig, typeTests } from '../repo/src/vitest.ts';

const react18 = join(import.meta.dirname, 'test/react-18');

export default {
  test: {
    projects: [
      testConfig({ test: { name: 'React 19', env: { REACT: '19' }, ...typeTests } }),
      // The tests that render run again with React resolved from that folder.
      {
        root: react18,
        resolve: {
          dedupe: ['react', 'react-dom', 'react-test-renderer', '@testing-library/react'],
        },
        test: {
          name: 'React 18',
          env: { REACT: '18' },
          dir: join(react18, '..'),
          include: ['*.test.tsx'],
        },
      },
    ],
  },
};

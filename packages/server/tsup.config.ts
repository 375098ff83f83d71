import { dualLibrary } from '../repo/src/tsup.ts';

export default dualLibrary({
  entry: [
    'src/index.ts',
    'src/internal.ts',
    'src/node.ts',
    'src/endpoints.ts',
    'src/endpoints/browser.ts',
    'src/trace.ts',
  ],
});

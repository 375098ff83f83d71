import { library } from '../repo/src/tsup.ts';

export default library({
  entry: [
    'src/index.ts',
    'src/precompile.ts',
    'src/routing.ts',
    'src/browser.ts',
    'src/convert.ts',
  ],
});

import { library } from '../repo/src/tsup.ts';

export default library({
  entry: ['src/index.ts', 'src/internal.ts', 'src/vite.ts', 'src/vite-client.ts', 'src/fluent.ts'],
});

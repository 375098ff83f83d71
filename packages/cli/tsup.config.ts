import { library } from '../repo/src/tsup.ts';

export default library({ entry: ['src/index.ts'], dts: false });

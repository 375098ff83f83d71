import { withGlossa } from '@glossa/next-static/plugin';

export default withGlossa({ output: 'export' });

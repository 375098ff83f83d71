import { Cached } from '../../cached';

export default () => <Cached />;

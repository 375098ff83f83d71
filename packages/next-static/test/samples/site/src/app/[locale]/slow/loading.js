import { LoadingPart } from '@/parts/loading-part';

export default () => <LoadingPart />;

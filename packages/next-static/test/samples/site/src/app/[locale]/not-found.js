import { MissingPart } from '@/parts/missing-part';

export default function () {
  return <MissingPart />;
}

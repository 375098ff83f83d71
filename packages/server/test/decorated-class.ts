import { Log } from '../src/trace.ts';

/** Apart from the type test, since Vitest cannot parse a test file that has decorators. */
export class Orders {
  @Log() find(id: number): string {
    return `${id}`;
  }
}

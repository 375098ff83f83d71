/** Stops the benchmark if a contender's outputs are not exactly the expected ones. */
export function assertSame(who: string, actual: string[], expected: string[]): void {
  if (expected.length === 0) throw new Error(`${who}: there is no output to compare.`);
  for (let index = 0; index < Math.max(actual.length, expected.length); index++) {
    if (actual[index] === expected[index]) continue;
    const [got, wanted] = [actual[index], expected[index]].map((text) => JSON.stringify(text));
    throw new Error(`${who}: output ${index} is ${got}, but should be ${wanted}.`);
  }
}

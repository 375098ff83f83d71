/** Everything that is timed adds to this, so the engine cannot drop the work. */
export const sink = { total: 0 };

/** Repeats a task for about this many milliseconds, and gives the nanoseconds that one takes. */
export function timeTask(task: () => number, duration: number): number {
  const start = performance.now();
  let [count, elapsed] = [0, 0];
  // Batches double in size, so that reading the clock costs next to nothing.
  for (let batch = 1; elapsed < duration; batch = elapsed < duration / 8 ? batch * 2 : batch) {
    for (let index = 0; index < batch; index++) sink.total = (sink.total + task()) | 0;
    count += batch;
    elapsed = performance.now() - start;
  }
  return (elapsed * 1e6) / count;
}

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/**
 * Measures the contenders in turn, round after round, so that a slow spell hits them all. Each round
 * starts with another one. Gives every contender's samples.
 */
export async function interleave<Contender, Sample>(
  contenders: Contender[],
  rounds: number,
  measure: (contender: Contender) => Sample | Promise<Sample>,
): Promise<Sample[][]> {
  const samples = contenders.map((): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      samples[index]?.push(await measure(contenders[index] as Contender));
    }
  }
  return samples;
}

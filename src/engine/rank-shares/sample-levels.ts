import type { Levels, Tie } from "./types";

interface Sampler {
  samples: number;
  nextPoint(): number[];
  onProgress(done: number): void;
}

export function sampleLevels(ties: Tie[], ideaCount: number, { samples, nextPoint, onProgress }: Sampler): Levels {
  const counts = ties.map(() => new Float64Array(ideaCount));
  const values = new Float64Array(ties.length);
  const order = [...ties.keys()];
  for (let sample = 0; sample < samples; sample++) {
    if (sample % 100 === 0) onProgress(sample / samples);
    const point = nextPoint();
    ties.forEach(({ form }, tie) => (values[tie] = point.reduce((value, x, k) => value + x * form[k + 1], form[0])));
    let better = 0;
    for (const tie of order.sort((a, b) => values[b] - values[a])) {
      counts[tie][better]++;
      better += ties[tie].members.length;
    }
  }
  return counts.map((row) => row.map((count) => count / samples));
}

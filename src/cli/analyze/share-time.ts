/** A second try starts from nothing, so it is worth making only with clearly more time. */
const GAIN_WORTH_A_RETRY = 1.5;

interface Sharing<Result> {
  secondsLeft(): number;
  attempt(job: number, seconds: number): Promise<Result>;
  isFinal(result: Result): boolean;
}

/**
 * Gives each job in turn an equal share of the time that is left. A job that ran out is tried again if the later ones
 * have left it enough, so that no estimate is given while most of the time is unused. The results are by job number.
 */
export async function shareTime<Result>(
  jobs: number[],
  { secondsLeft, attempt, isFinal }: Sharing<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const given = new Map<number, number>();
  async function pass(waiting: number[]): Promise<void> {
    for (const [done, job] of waiting.entries()) {
      const seconds = secondsLeft() / (waiting.length - done);
      if (seconds <= GAIN_WORTH_A_RETRY * (given.get(job) ?? -1)) continue;
      given.set(job, seconds);
      results[job] = await attempt(job, seconds);
    }
  }
  await pass(jobs);
  await pass(jobs.filter((job) => !isFinal(results[job])));
  return results;
}

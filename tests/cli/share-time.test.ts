import { expect, test } from "vitest";
import { shareTime } from "@/cli/analyze/share-time";

/** Runs jobs that need the given seconds against a made-up clock. */
async function share(needs: number[], limit: number) {
  let left = limit;
  let attempts = 0;
  const finished = await shareTime([...needs.keys()], {
    secondsLeft: () => left,
    isFinal: (isDone: boolean) => isDone,
    async attempt(job, seconds) {
      attempts++;
      left -= Math.min(needs[job], seconds);
      return needs[job] <= seconds;
    },
  });
  return { finished, attempts, left };
}

test("a hard area gets the time that easier ones after it leave", async () => {
  expect(await share([25, 1, 1], 60)).toEqual({ finished: [true, true, true], attempts: 4, left: 13 });
});

test("hard areas share the limit, and none is tried twice for nothing", async () => {
  expect(await share([99, 99, 99], 60)).toEqual({ finished: [false, false, false], attempts: 3, left: 0 });
});

test("every area gets a result even with no time left", async () => {
  expect(await share([1, 1], 0)).toEqual({ finished: [false, false], attempts: 2, left: 0 });
});

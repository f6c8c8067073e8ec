import fs from "node:fs";
import { plainProgramme } from "./plain-programme";
import type { BaselineRun } from "./run-baseline";

// Only the programme itself is timed, not the start of this process.
const { ideas, size } = JSON.parse(fs.readFileSync(0, "utf8"));
const start = performance.now();
const answer = plainProgramme(ideas, size, start + 1000 * Number(process.argv[2]));
const seconds = (performance.now() - start) / 1000;
const run: BaselineRun = { answer, seconds, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
console.log(JSON.stringify(run));

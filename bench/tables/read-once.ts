import fs from "node:fs";
import { readScores } from "@/tables/read-scores";
import { toAreas } from "@/tables/to-areas";
import { writeCsv } from "@/tables/write/write-csv";
import { writeXlsx } from "@/tables/write/write-xlsx";
import { CRITERIA, makeTable } from "./make-table";

// Reads one file in a process of its own, so that the growth of the peak memory is that file's alone.
const name = process.argv[2];
const options = { criteria: CRITERIA.map((id) => ({ id })) };

// A tiny file loads the libraries first.
const tiny = makeTable("ratings", 400);
await readScores({ name, bytes: name.endsWith(".xlsx") ? await writeXlsx([tiny]) : writeCsv(tiny) }, options);

const [memoryBefore, timeBefore] = [process.memoryUsage.rss(), process.cpuUsage()];
const table = await readScores({ name, bytes: fs.readFileSync(name) }, options);
toAreas(table);
const { user, system } = process.cpuUsage(timeBefore);
const megabytes = (process.resourceUsage().maxRSS * 1024 - memoryBefore) / 2 ** 20;
console.log(JSON.stringify({ ratings: table.ratings.length, seconds: (user + system) / 1e6, megabytes }));

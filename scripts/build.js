import { setUp } from "./steps/set-up.js";

await setUp({ web: !process.argv.includes("--no-web") });

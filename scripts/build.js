import { buildTypes } from "./steps/build-types.js";
import { setUp } from "./steps/set-up.js";

const isWhole = !process.argv.includes("--no-web");
await setUp({ web: isWhole });
if (isWhole) await buildTypes();

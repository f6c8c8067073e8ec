// Sets up, then runs the TypeScript file that is named first, with the rest of the arguments.
import { succeeds, tool } from "./steps/run.js";
import { setUp } from "./steps/set-up.js";

await setUp();
if (!(await succeeds(...tool("tsx/dist/cli.mjs", ...process.argv.slice(2))))) process.exitCode = 1;

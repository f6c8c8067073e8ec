// Sets up, then becomes the `aihio` command itself, so that signals reach the server with nothing in between.
import { setUp } from "./steps/set-up.js";

await setUp({ web: !process.argv.includes("--dev") });
await import("../dist/aihio.js");

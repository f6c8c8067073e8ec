import { buildWeb } from "./build-web.js";
import { generateClient } from "./generate-client.js";
import { install } from "./install.js";

/** Takes a fresh clone to a built app, and skips whatever is already up to date. */
export async function setUp({ web = true } = {}) {
  await install();
  await generateClient();
  // esbuild can be imported only now that it is installed.
  const { bundle } = await import("./bundle.js");
  await bundle();
  if (web) await buildWeb();
}

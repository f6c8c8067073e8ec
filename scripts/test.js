import { installBrowser } from "./steps/browser.js";
import { succeeds, tool } from "./steps/run.js";
import { setUp } from "./steps/set-up.js";

const CHECKS = {
  ESLint: tool("eslint/bin/eslint.js", "."),
  Prettier: tool("prettier/bin/prettier.cjs", "--check", "--log-level=warn", "."),
  TypeScript: tool("typescript/bin/tsc"),
  Vitest: tool("vitest/vitest.mjs", "run"),
  Playwright: tool("@playwright/test/cli.js", "test"),
};

await setUp();

// Every check runs even after one has failed, so that a single run shows all that is wrong.
const failed = [];
for (const [name, command] of Object.entries(CHECKS)) {
  console.log(`\n== ${name}`);
  if (name === "Playwright") await installBrowser();
  if (!(await succeeds(...command))) failed.push(name);
}
if (failed.length > 0) {
  console.error(`\nFailed: ${failed.join(", ")}`);
  process.exitCode = 1;
}

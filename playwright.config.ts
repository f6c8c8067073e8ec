import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/steps/browser.js";

export default defineConfig({
  testDir: "e2e",
  // Each worker runs a browser, a server and a Postgres, which is work enough for two cores.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  timeout: 300_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  projects: [{ name: "one-machine" }, { name: "several-machines", testMatch: "main-job.spec.ts" }],
  use: {
    locale: "en-GB",
    timezoneId: "UTC",
    actionTimeout: 60_000,
    navigationTimeout: 90_000,
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findBrowser(), args: ["--disable-quic"] },
  },
});

import { test as base } from "@playwright/test";
import { Installation, type InstallationOptions } from "../../tests/support/installation";
import { onSeveralMachines } from "./several-machines";

export { expect } from "@playwright/test";
export { DEMO_PASSWORD } from "../../tests/support/installation";

/** Set this to run `demoTest`s against a demo that is already running, such as `npm run dev -- --demo`. */
const RUNNING_DEMO = process.env.AIHIO_E2E_URL;

/** AIHIO_E2E_DEV=1 runs the servers in development mode, which needs no build. */
function newInstallation(options: InstallationOptions = {}) {
  return new Installation({
    ...options,
    args: [...(options.args ?? []), ...(process.env.AIHIO_E2E_DEV ? ["--dev"] : [])],
  });
}

/** For tests that start installations themselves. All are removed afterwards, and a failure shows their logs. */
export const serverTest = base.extend<{ startAihio: (options?: InstallationOptions) => Promise<Installation> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  startAihio: async ({}, use, testInfo) => {
    const started: Installation[] = [];
    await use((options) => {
      const installation = newInstallation(options);
      started.push(installation);
      return installation.start();
    });
    for (const installation of started) {
      await installation.dispose();
      if (testInfo.status !== testInfo.expectedStatus) console.log(installation.server.stderr.slice(-6000));
    }
  },
});

/** Each test gets a new installation as `aihio`, to which `page.goto("/")` leads. It is empty unless told otherwise. */
export const test = serverTest.extend<{ aihioOptions: InstallationOptions; aihio: Installation }>({
  aihioOptions: [{}, { option: true }],
  aihio: async ({ startAihio, aihioOptions }, use, { project }) => {
    if (project.name === "several-machines") await onSeveralMachines(startAihio, aihioOptions, use);
    else await use(await startAihio(aihioOptions));
  },
  baseURL: ({ aihio }, use) => use(aihio.url),
});

/** These tests share one demo, so they must leave its studies as others expect them. They may add their own. */
export const demoTest = base.extend<object, { demoUrl: string }>({
  demoUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      if (RUNNING_DEMO) return use(RUNNING_DEMO);
      const demo = await newInstallation({ demo: true }).start();
      await use(demo.url);
      await demo.dispose();
    },
    { scope: "worker", timeout: 180_000 },
  ],
  baseURL: ({ demoUrl }, use) => use(demoUrl),
});

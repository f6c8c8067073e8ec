import { startMailServer, type MailServer } from "../../tests/support/mail-server";
import { test } from "./server";

/** Like `test`, with an installation that sends its mail to `mail`. */
export const mailTest = test.extend<{ mail: MailServer }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  mail: async ({}, use) => {
    const server = await startMailServer();
    await use(server);
    await server.close();
  },
  aihio: async ({ startAihio, aihioOptions, mail }, use) =>
    use(await startAihio({ ...aihioOptions, env: { ...aihioOptions.env, SMTP_URL: mail.url } })),
});

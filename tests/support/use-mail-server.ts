import { afterAll, beforeAll, vi } from "vitest";
import { startMailServer, type MailServer } from "./mail-server";

/** Points SMTP_URL at a mail server of its own for the tests of this file, or of this `describe`. */
export function useMailServer() {
  const server = {} as MailServer;
  beforeAll(async () => {
    vi.stubEnv("SMTP_URL", Object.assign(server, await startMailServer()).url);
  });
  afterAll(() => {
    vi.stubEnv("SMTP_URL", "");
    return server.close();
  });
  return server;
}

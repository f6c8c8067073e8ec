import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { hideSecrets } from "@/platform/log";
import { getSettings } from "@/platform/settings";
import { AihioProcess } from "../support/installation";

afterEach(() => vi.unstubAllEnvs());

function settingsWith(environment: Record<string, string>) {
  for (const [name, value] of Object.entries({ PORT: "", AIHIO_HOST: "", ...environment })) vi.stubEnv(name, value);
  return getSettings();
}

test.each([
  [{}, "http://127.0.0.1:3000"],
  [{ AIHIO_HOST: "0.0.0.0", PORT: "8080" }, "http://localhost:8080"],
  [{ AIHIO_HOST: "::1" }, "http://[::1]:3000"],
  [{ AIHIO_URL: "https://Aihio.example.org:443/" }, "https://aihio.example.org"],
])("with %o the address is %s", (environment, url) => {
  expect(settingsWith(environment).url).toBe(url);
});

test.each([
  ["PORT", "65536"],
  ["PORT", "3e3"],
  ["AIHIO_HOST", "localhost:3000"],
  ["AIHIO_URL", "aihio.example.org"],
  ["AIHIO_URL", "https://example.org/aihio"],
  ["SMTP_URL", "mail.example.org:25"],
  ["AIHIO_MAIL_FROM", "a@example.org\nBcc: b@example.org"],
  ["AIHIO_OIDC_CLIENT_ID", "alone"],
  ["AIHIO_LOG_LEVEL", "loud"],
])("%s=%j is refused by name", (name, value) => {
  expect(() => settingsWith({ [name]: value })).toThrow(name);
});

test("a bad setting ends the command with status 2, and its value is not repeated", async () => {
  const command = new AihioProcess(["serve"], { DATABASE_URL: "mysql://aihio:hunter2@127.0.0.1/aihio" });
  expect(await command.ended).toBe(2);
  expect(command.stderr).toMatch(/^The setting DATABASE_URL must be [^\n]+\n$/);
  expect(command.stderr).not.toContain("hunter2");
});

test.each([[["frobnicate"]], [["serve", "--loud"]], [["backup"]], [[]]])("aihio %j is a usage error", async (args) => {
  expect(await new AihioProcess(args).ended).toBe(2);
});

test(".env.example has every setting", () => {
  const names = (file: string, pattern: RegExp) => new Set(fs.readFileSync(file, "utf8").match(pattern));
  const read = names("src/platform/settings.ts", /(?<=^ {2})[A-Z_]+(?=:)|NEXTAUTH_SECRET/gm);
  expect(names(".env.example", /(?<=^#)[A-Z_]+(?==)/gm)).toEqual(read);
});

test.each([
  ["/setup/0123456789abcdef", "/setup/[hidden]"],
  ["/public/0123456789abcdef/report", "/public/[hidden]/report"],
  ["/sign-in?next=%2Finvitation%2F0123456789abcdef", "/sign-in?next=%2Finvitation%2F[hidden]"],
  ["open /reset-password/0123456789abcdef now", "open /reset-password/[hidden] now"],
  ["smtp://aihio:p@ss@mail.example.org", "smtp://aihio:[hidden]@mail.example.org"],
  ["http://127.0.0.1:3000/studies/new", "http://127.0.0.1:3000/studies/new"],
])("the log writes %s as %s", (text, logged) => {
  expect(hideSecrets(text)).toBe(logged);
});

import { query } from "../tests/support/query";
import { withExternalDatabase } from "../tests/support/external-database";
import { DEMO_PASSWORD, demoTest, expect, serverTest as test } from "./support/server";
import { signIn } from "./support/sign-in";

demoTest("pages work under the content security policy, at either name of this machine", async ({ page, demoUrl }) => {
  const complaints: string[] = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  for (const url of [demoUrl, demoUrl.replace("127.0.0.1", "localhost")]) {
    await page.goto(`${url}/sign-in`);
    await signIn(page, "coordinator@example.org", DEMO_PASSWORD);
    expect(new URL(page.url()).origin).toBe(url);
  }
  expect(complaints).toEqual([]);

  await page.evaluate(() => document.body.insertAdjacentHTML("beforeend", `<img src="data:," onerror="alert(1)">`));
  await expect.poll(() => complaints.join()).toContain("Content Security Policy");
});

test("behind TLS the cookies are secure, the log holds no token, and a restart keeps the secret", async ({
  startAihio,
}) => {
  const aihio = await startAihio({ env: { AIHIO_URL: "https://aihio.example.org", AIHIO_LOG_LEVEL: "debug" } });
  const { origin, pathname } = new URL(aihio.setupLink);
  expect(origin).toBe("https://aihio.example.org");
  expect((await fetch(aihio.url + pathname)).status).toBe(200);

  const csrf = await fetch(`${aihio.url}/api/auth/csrf`);
  const cookies = csrf.headers.getSetCookie();
  expect(cookies).not.toEqual([]);
  for (const cookie of cookies) expect(cookie).toMatch(/^__(Host|Secure)-.*; HttpOnly; Secure; SameSite=Lax$/);

  const [password] = /(?<=:)\w+(?=@)/.exec(aihio.databaseUrl)!;
  expect(await aihio.stop()).toBe(0);
  expect(aihio.postgresPid).toBeFalsy();
  const log = aihio.server.stderr;
  expect(
    log
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).path),
  ).toContain("/setup/[hidden]");
  expect(log).not.toContain(pathname.split("/")[2]);
  expect(log).not.toContain(password);

  // next-auth keeps a token only if the same secret signed its cookie.
  await aihio.start();
  const headers = { cookie: cookies.map((cookie) => cookie.split(";")[0]).join("; ") };
  expect(await (await fetch(`${aihio.url}/api/auth/csrf`, { headers })).json()).toEqual(await csrf.json());
});

test("the health check follows the database", async ({ startAihio }) => {
  await withExternalDatabase(async (DATABASE_URL, serverUrl) => {
    const aihio = await startAihio({ env: { DATABASE_URL } });
    const health = async () => (await fetch(`${aihio.url}/api/health`)).status;
    const name = new URL(DATABASE_URL).username;
    await expect.poll(health).toBe(200);

    await query(serverUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    await query(serverUrl, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1", [name]);
    await expect.poll(health).toBe(503);
    await query(serverUrl, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    await expect.poll(health).toBe(200);
    expect(await aihio.stop()).toBe(0);
  });
});

import http from "node:http";
import { text } from "node:stream/consumers";
import { afterEach, describe, expect, test, vi } from "vitest";
import { guardRequests } from "@/platform/http/guard-requests";
import { listen, type Handler, type Listener } from "@/platform/http/listen";
import { waitUntil } from "../support/waiting";

const MEGABYTE = 1024 * 1024;
let listener: Listener;

const echo: Handler = async (request, response) => {
  const body = await text(request).catch(() => undefined);
  if (body !== undefined) response.end(JSON.stringify({ size: body.length, headers: request.headers }));
};

async function serve(settings: Record<string, string> = {}, app = echo) {
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  listener = await listen("127.0.0.1", 0);
  const identify = async (headers: Headers) => headers.get("cookie") || undefined;
  listener.serve(guardRequests(app, { identify, requestsAMinute: { signIn: 5, address: 10 } }));
}

// Not fetch, which keeps the headers under test for itself.
function send(headers: Record<string, string> = {}, { method = "POST", path = "/api/trpc/x", size = 0 } = {}) {
  return new Promise<{ status?: number; headers: http.IncomingHttpHeaders; body: string }>((resolve, reject) => {
    const request = http.request({ host: "127.0.0.1", port: listener.port, method, path, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    );
    request.on("error", reject).end("x".repeat(size));
  });
}

afterEach(async () => {
  vi.unstubAllEnvs();
  await listener.close();
});

describe("cross-site requests", () => {
  test.each([
    [{ "sec-fetch-site": "same-origin" }, 200],
    [{ "sec-fetch-site": "same-site" }, 403],
    [{ "sec-fetch-site": "cross-site" }, 403],
    [{ host: "localhost:3000", origin: "http://localhost:3000" }, 200],
    [{ host: "localhost:3000", origin: "http://localhost:3001" }, 403],
    [{ origin: "https://elsewhere.example" }, 403],
    [{ origin: "null" }, 403],
    [{}, 200],
  ])("a change with %o gets %i", async (headers, status) => {
    await serve();
    expect((await send(headers)).status).toBe(status);
  });

  test("a link from another site opens", async () => {
    await serve();
    expect((await send({ "sec-fetch-site": "cross-site" }, { method: "GET", path: "/" })).status).toBe(200);
  });

  test("behind TLS only the public address may send changes", async () => {
    await serve({ AIHIO_URL: "https://aihio.example.org" });
    const accepted = await send({ origin: "https://aihio.example.org" });
    expect(accepted.status).toBe(200);
    expect(accepted.headers["strict-transport-security"]).toContain("max-age");
    expect((await send({ host: "aihio.example.org", origin: "http://aihio.example.org" })).status).toBe(403);
  });

  test("the refusal is a tRPC error in the reader's language", async () => {
    await serve();
    const { error } = JSON.parse((await send({ origin: "null", "accept-language": "fi" })).body);
    expect(error).toMatchObject({
      message: expect.stringContaining("toiselta sivustolta"),
      data: { code: "FORBIDDEN" },
    });
  });
});

test("each response has a policy with a nonce of its own, which the caller cannot choose", async () => {
  await serve();
  const [first, second] = [await send({ "content-security-policy": "script-src 'nonce-mine'" }), await send()];
  const policy = first.headers["content-security-policy"];
  expect(policy).toMatch(/script-src 'self' 'nonce-[\w+/=]{24}' 'strict-dynamic';/);
  expect(JSON.parse(first.body).headers["content-security-policy"]).toBe(policy);
  expect(second.headers["content-security-policy"]).not.toBe(policy);
});

test.each([
  ["0", "127.0.0.1"],
  ["1", "192.0.2.3"],
  ["2", "192.0.2.2"],
])("with %s trusted proxies the caller is %s", async (proxies, address) => {
  await serve({ AIHIO_TRUSTED_PROXIES: proxies });
  const { body } = await send({ "x-forwarded-for": "192.0.2.1, 192.0.2.2, 192.0.2.3", "x-aihio-client": "192.0.2.9" });
  expect(JSON.parse(body).headers["x-aihio-client"]).toBe(address);
});

describe.each([
  ["that states its size", {}],
  ["sent in chunks", { "transfer-encoding": "chunked" }],
])("a body %s", (_, framing) => {
  test.each([
    ["a stranger", "", "/api/trpc/transfers.preview", 1],
    ["someone signed in", "a", "/api/trpc/ideas.add?import", 8],
    ["someone importing", "a", "/api/trpc/transfers.preview", 32],
  ])("from %s has its limit", async (_, cookie, path, megabytes) => {
    await serve();
    const size = megabytes * MEGABYTE;
    expect(JSON.parse((await send({ ...framing, cookie }, { path, size })).body).size).toBe(size);
    const refused = await send({ ...framing, cookie }, { path, size: size + 1 });
    expect(refused).toMatchObject({ status: 413, body: expect.stringContaining(`${megabytes} MB`) });
  });
});

test("one busy person is slowed down, and the rest of the room behind that address is not", async () => {
  await serve();
  for (let request = 0; request < 5; request++) await send({ cookie: "busy" });
  expect(await send({ cookie: "busy" })).toMatchObject({ status: 429, headers: { "retry-after": expect.any(String) } });
  for (let person = 0; person < 30; person++) expect((await send({ cookie: `${person}` })).status).toBe(200);
  for (let request = 0; request < 10; request++) expect((await send()).status).toBe(200);
  expect((await send()).status).toBe(429);
});

test("a busy port is named", async () => {
  await serve();
  await expect(listen("127.0.0.1", listener.port)).rejects.toThrow(`Port ${listener.port} is already in use`);
});

test("closing lets a request under way finish", async () => {
  let waiting: http.ServerResponse | undefined;
  await serve({}, async (_, response) => void (waiting = response));
  const answer = send();
  const response = await waitUntil("the request arrives", () => waiting);
  const closed = listener.close();
  await expect(send()).rejects.toThrow();
  response.end("finished");
  expect((await answer).body).toBe("finished");
  await closed;
});

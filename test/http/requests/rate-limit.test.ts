import { expect, it, onTestFinished } from "vitest";
import { isoTime, MINUTE } from "../../../src/base/clock.js";
import { createClientAddress } from "../../../src/http/requests/client-address.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { startApi } from "./server.js";

async function start(config: Partial<Config> = {}) {
  const api = await startApi({ rateLimit: true, ...config });
  onTestFinished(api.close);
  const clientOf = createClientAddress(api.platform.config.trustedProxies);
  api.app.all("/api/*", (c) => c.json(clientOf(c)));
  const remaining = async (...call: Parameters<typeof api.call>) =>
    (await api.call(...call)).headers.get("x-ratelimit-remaining");
  return { ...api, remaining };
}

const from = (hops: string) => ({ headers: { "x-forwarded-for": hops } });

it("counts a token down to a 429 that says when to come back", async () => {
  const api = await start();
  const { id, token } = await api.member();
  const resetAt = isoTime(api.clock.now() + 5 * MINUTE);
  for (let left = 299; left >= 0; left--) {
    expect(await api.remaining("/api/x", { token })).toBe(String(left));
  }
  api.clock.advance(MINUTE);
  const { status, headers, body } = await api.call("/api/x", {
    token,
    headers: { origin: "https://app.example" },
  });
  expect([status, body.error]).toEqual([429, expect.stringContaining("300 requests per token")]);
  expect(Object.fromEntries(headers)).toMatchObject({
    "x-ratelimit-limit": "300",
    "x-ratelimit-remaining": "0",
    "x-ratelimit-reset": resetAt,
    "retry-after": "240",
    "access-control-allow-origin": "*",
  });
  const another = await api.auth.tokens.create({ accountId: id });
  expect(await api.remaining("/api/x", { token: another })).toBe("299");
  api.clock.advance(4 * MINUTE);
  expect(await api.remaining("/api/x", { token })).toBe("299");
});

it.each([
  ["POST", "/api/v2/media", "29"],
  ["POST", "/api/v2/%6dedia", "29"],
  ["DELETE", "/api/v1/statuses/1", "29"],
  ["POST", "/api/v1/apps", "4"],
])("%s %s has a tighter limit", async (method, path, left) => {
  const api = await start();
  expect(await api.remaining(path, { method, token: (await api.member()).token })).toBe(left);
});

it("counts a stranger by address, whatever token or forwarding header they invent", async () => {
  const api = await start();
  expect(await api.remaining("/api/x", from("192.0.2.1"))).toBe("299");
  expect(await api.remaining("/api/x", { ...from("192.0.2.2"), token: "invented" })).toBe("298");
});

it("believes only the hops that trusted proxies wrote, and counts IPv6 by /64", async () => {
  const api = await start({ trustedProxies: ["127.0.0.1", "10.0.0.0/8"] });
  for (const [hops, address] of [
    ["203.0.113.9, 192.0.2.1, 10.1.1.1", "192.0.2.1"],
    ["192.0.2.1:5000", "192.0.2.1"],
    ["::ffff:192.0.2.1", "192.0.2.1"],
    ["[2001:db8:1::1]:443", "2001:db8:1::1"],
    ["192.0.2.1, nonsense", "127.0.0.1"],
  ] as const) {
    expect((await api.call("/api/x", from(hops))).body.address).toBe(address);
  }
  expect(await api.remaining("/api/x", from("2001:db8::1"))).toBe("299");
  expect(await api.remaining("/api/x", from("2001:db8::2"))).toBe("298");
});

it("counts nothing when it is off", async () => {
  const api = await start({ rateLimit: false });
  expect(await api.remaining("/api/x")).toBeNull();
});

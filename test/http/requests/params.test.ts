import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { z } from "zod";
import { file, flag, id, integer, list, pathId, text } from "../../../src/http/requests/fields.js";
import { pageResponse, readPageQuery } from "../../../src/http/requests/paging.js";
import { readParams } from "../../../src/http/requests/params.js";
import { type Api, multipart, startApi } from "./server.js";

const schema = z.object({
  status: text,
  sensitive: flag,
  reply_to: id.optional(),
  media_ids: list(id).optional(),
  poll: z.object({ options: list(text), expires_in: integer.check(z.gte(300)) }).optional(),
  fields: list(z.object({ name: text, value: text.optional() })).optional(),
  avatar: file.optional(),
});

let api: Api;

beforeAll(async () => {
  api = await startApi();
  api.app.post("/api/echo", async (c) => c.json(await readParams(c, schema)));
  api.app.get("/api/records/:id", (c) => c.json(pathId(c)));
  api.app.get("/api/tags/:name", (c) =>
    pageResponse(c, "https://kith.example", {
      items: [readPageQuery(c)],
      next: "5",
      previous: "9",
    }),
  );
  api.app.get("/api/broken", () => {
    throw new Error("a password");
  });
  api.app.get("/page", (c) => c.text("page"));
});
afterAll(() => api.close());

const raw = (type: string, body: string) =>
  api.call("/api/echo", { body, headers: { "content-type": type } });
const form = (body: string) => raw("application/x-www-form-urlencoded", body);

describe("parameters", () => {
  it("are the same from a query, a form, multipart and JSON", async () => {
    const expected = {
      status: "café + 🌱\nnext",
      sensitive: false,
      media_ids: ["1", "2"],
      poll: { options: ["a", "b"], expires_in: 300 },
      fields: [{ name: "x", value: "y" }, { name: "z" }],
    };
    const fields = new URLSearchParams(
      "sensitive=0&reply_to=&media_ids[]=1&media_ids[]=2&poll[options][]=a&poll[options][]=b" +
        "&poll[expires_in]=300&fields[0][name]=x&fields[0][value]=y&fields[1][name]=z",
    );
    fields.set("status", "café + 🌱\r\nnext");
    for (const { body } of [
      await api.call(`/api/echo?${fields}`, { method: "POST" }),
      await api.call("/api/echo", { body: fields }),
      await api.call("/api/echo", { body: multipart([...fields, ["avatar", new Blob([])]]) }),
      await api.call("/api/echo?status=overruled", { json: { ...expected, reply_to: null } }),
    ]) {
      expect(body).toEqual(expected);
    }
  });

  it.each([
    ["sensitive=off", { sensitive: false }],
    ["sensitive=False", { sensitive: true }],
    ["sensitive=", {}],
    ["sensitive=0&sensitive=1", { sensitive: true }],
    ["media_ids=7", { media_ids: ["7"] }],
    ["media_ids[]=", { media_ids: [] }],
    ["fields[][name]=a&fields[][name]=b", { fields: [{ name: "a" }, { name: "b" }] }],
    ["__proto__[sensitive]=1&constructor[prototype][sensitive]=1", {}],
  ])("reads %s", async (fields, expected) => {
    expect((await form(`status=s&${fields}`)).body).toEqual({ status: "s", ...expected });
  });

  it.each([
    ["", 422, "status is required"],
    ["status[]=a", 422, "status must be text"],
    ["status=a%00", 422, "status must not contain a NUL character"],
    ["status=a&reply_to=9999999999999999999", 422, "reply_to must be an id"],
    ["status=a&media_ids[]=x", 422, "media_ids[0] must be an id"],
    ["status=a&avatar=x", 422, "avatar must be a file"],
    ["status=a&poll[options][]=a&poll[expires_in]=soon", 422, "poll[expires_in] must be a whole"],
    ["status=a&poll[options][]=a&poll[expires_in]=5", 422, "poll[expires_in]"],
    ["status=a&status[b]=c", 400, "status[b] conflicts"],
    [`a${"[a]".repeat(8)}=1`, 400, "more than 8 levels"],
  ])("refuses %s", async (fields, status, message) => {
    const body = { error: expect.stringContaining(message) };
    expect(await form(`other=1&${fields}`)).toMatchObject({ status, body });
  });

  it("refuses a body that is malformed, too deep or of too many parts", async () => {
    for (const { status } of [
      await raw("application/json", "{"),
      await raw("application/json", "[]"),
      await raw("application/json", `{"a":${"[".repeat(50_000)}${"]".repeat(50_000)}}`),
      await raw("multipart/form-data", "no boundary"),
      await raw("multipart/form-data; boundary=x", "--x\r\ncut short"),
      await form("a[]=1&".repeat(5001)),
    ]) {
      expect(status).toBe(400);
    }
  });

  it("counts files, and not fields that speak of them", async () => {
    const send = (count: number, value: string | Blob) =>
      api.call("/api/echo", {
        body: multipart([["status", "s"], ...Array(count).fill(["unused", value])]),
      });
    expect((await send(200, new Blob(["a"]))).status).toBe(200);
    expect((await send(201, 'filename="a"')).status).toBe(200);
    expect(await send(201, new Blob(["a"]))).toMatchObject({
      status: 400,
      body: { error: "A request may have at most 200 files" },
    });
  });

  it("refuses a body over the limit, declared or not", async () => {
    const large = `status=${"x".repeat(1024 * 1024)}`;
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const chunked = (body: string) =>
      api.call("/api/echo", { body: new Blob([body]).stream(), duplex: "half", headers });
    const refusal = { status: 413, body: { error: "The body is over the limit of 1048576 bytes" } };
    expect((await chunked("status=s")).body).toEqual({ status: "s" });
    expect(await form(large)).toMatchObject(refusal);
    expect(await chunked(large)).toMatchObject(refusal);
  });

  it("mends half a surrogate pair, which PostgreSQL cannot store", async () => {
    expect((await raw("application/json", '{"status":"a\\ud83c"}')).body.status).toBe("a\uFFFD");
  });

  it("never fail with a 500, whatever is sent", async () => {
    const key = fc.constantFrom(...Object.keys(schema.shape), "options", "name", "0", "", "length");
    const name = fc
      .array(key, { minLength: 1, maxLength: 4 })
      .map((keys) => keys.map((each, depth) => (depth ? `[${each}]` : each)).join(""));
    const asForm = fc
      .array(fc.tuple(name, fc.string()))
      .map((pairs) => ({ body: new URLSearchParams(pairs) }));
    const asJson = fc.dictionary(key, fc.jsonValue()).map((json) => ({ json }));
    const property = fc.asyncProperty(fc.oneof(asForm, asJson), async (request) => {
      expect([200, 400, 422]).toContain((await api.call("/api/echo?status=s", request)).status);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe("paging", () => {
  it("links both ways from the public origin, keeping filters and dropping the token", async () => {
    const { headers, body } = await api.call(
      "/api/tags/日本>?limit=999&max_id=7&a[]=%0A&access_token=secret",
    );
    const path = "https://kith.example/api/tags/%E6%97%A5%E6%9C%AC%3E?limit=999&a%5B%5D=%0A";
    expect(headers.get("link")).toBe(
      `<${path}&max_id=5>; rel="next", <${path}&min_id=9>; rel="prev"`,
    );
    expect(body).toEqual([{ limit: 80, maxId: "7" }]);
  });

  it.each(["limit=-1", "limit=x", "max_id=x", "since_id=1.5", "min_id=99999999999999999999"])(
    "refuses %s",
    async (query) => {
      const { status, body } = await api.call(`/api/tags/a?${query}`);
      expect([status, body.error.split(" ")[0]]).toEqual([422, query.split("=")[0]]);
    },
  );
});

describe("errors", () => {
  it.each([
    ["/api/records/abc", 404],
    ["/api/records/%E0%A4%A", 404],
    ["/api/tags/a%00", 422],
  ])("%s is a %i in JSON", async (path, status) => {
    expect(await api.call(path)).toMatchObject({ status, body: { error: expect.any(String) } });
  });

  it("an unexpected one is logged, and tells the caller nothing", async () => {
    const { status, body } = await api.call("/api/broken");
    expect([status, body.error]).toEqual([500, "Something went wrong on the server"]);
    expect(api.logged).toMatchObject([{ err: { message: "a password" } }]);
  });
});

describe("CORS", () => {
  const origin = "https://app.example";

  it("lets any site call the API and read its errors and links", async () => {
    const asked = { origin, "access-control-request-headers": "authorization,idempotency-key" };
    const preflight = await api.send("/api/echo", { method: "OPTIONS", headers: asked });
    expect(preflight.status).toBe(204);
    expect(preflight.headers.get("access-control-allow-headers")).toBe(
      "authorization,idempotency-key",
    );
    for (const path of [
      "/api/tags/a",
      "/api/tags/%00",
      "/api/records/abc",
      "/oauth/token",
      "/.well-known/x",
    ]) {
      const { headers } = await api.send(path, { headers: { origin } });
      expect(headers.get("access-control-allow-origin")).toBe("*");
      expect(headers.get("access-control-expose-headers")).toMatch(/Link.*X-RateLimit-Reset/);
    }
  });

  it("does not share pages", async () => {
    for (const path of ["/page", "/oauth/authorize"]) {
      const { headers } = await api.send(path, { headers: { origin } });
      expect(headers.has("access-control-allow-origin")).toBe(false);
    }
  });
});

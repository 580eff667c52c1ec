import { expect, test } from "vitest";
import { readSettings } from "../../../src/platform/settings/environment.js";
import { withDefaults } from "../../../src/platform/settings/options.js";

const configOf = (env: Record<string, string>) => withDefaults(readSettings(env));

test("nothing needs to be set", () => {
  expect(configOf({ KITH_ORIGIN: "" })).toMatchObject({
    origin: "http://localhost:3000",
    host: "127.0.0.1",
    postgres: undefined,
    allowPrivateNetwork: false,
    rateLimit: true,
    authorizedFetch: false,
    federateBlocks: true,
  });
});

test("values are read as people write them", () => {
  expect(configOf({ KITH_PORT: " 4000 ", KITH_RATE_LIMIT: "OFF" })).toMatchObject({
    origin: "http://localhost:4000",
    rateLimit: false,
  });
  expect(configOf({ KITH_ORIGIN: "https://Social.Example/" }).origin).toBe(
    "https://social.example",
  );
  expect(configOf({ KITH_TRUSTED_PROXIES: "127.0.0.1, 10.0.0.0/8" }).trustedProxies).toEqual([
    "127.0.0.1",
    "10.0.0.0/8",
  ]);
  expect(configOf({ PGDATABASE: "kith", KITH_DATABASE_TIMEOUT: "5" }).postgres).toEqual({
    variables: { PGDATABASE: "kith" },
    poolSize: 10,
    statementTimeout: 5000,
  });
});

test.each([
  ["KITH_ORIGIN", "social.example"],
  ["KITH_ORIGIN", "https://social.example/kith"],
  ["KITH_ORIGIN", "https://me:hunter2@social.example"],
  ["KITH_HANDLE_DOMAIN", "https://example.org/"],
  ["KITH_HANDLE_DOMAIN", "me:hunter2@example.org"],
  ["KITH_HANDLE_DOMAIN", "example"],
  ["KITH_PORT", "70000"],
  ["KITH_AUTHORIZED_FETCH", "maybe"],
  ["KITH_FEDERATE_BLOCKS", "constructor"],
  ["KITH_TRUSTED_PROXIES", "nginx"],
  ["KITH_LOG_LEVEL", "loud"],
  ["DATABASE_URL", "mysql://me:hunter2@db/kith"],
  ["KITH_S3_URL", "https://s3.example/bucket"],
])("%s=%s is refused by name, showing no password", (name, value) => {
  const read = () => configOf({ [name]: value });
  expect(read).toThrow(name);
  expect(read).not.toThrow("hunter2");
});

test.each([
  [{ DATABASE_URL: "mysql://me:hunter2@db/kith" }, "not a mysql:// URL"],
  [{ DATABASE_URL: "sqlite:kith.db" }, "not a file"],
  [{ DATABASE_URL: "./data/kith" }, "not a file"],
  [{ DATABASE_URL: "host=db schema=public" }, "does not know: schema"],
  [{ DATABASE_URL: "host=db gssencmode=require" }, "gssencmode in DATABASE_URL is not supported"],
  [{ DATABASE_URL: "postgres://me:hunter2/x@db/kith" }, "port (PGPORT) must be"],
  [{ DATABASE_URL: "host=db sslrootcert=system sslmode=require" }, "needs sslmode=verify-full"],
  [{ PGHOST: "db", DATABASE_DIRECT_URL: ":memory:" }, "DATABASE_DIRECT_URL must be"],
  [{ PGHOST: "db", PGREQUIREPEER: "postgres" }, "PGREQUIREPEER is not supported"],
  [{ PGHOST: "db", PGSSLMODE: "on" }, "PGSSLMODE must be one of"],
  [{ PGHOST: ":memory:" }, "host (PGHOST) must be"],
])("%j is refused with the cause", (env, cause) => {
  expect(() => configOf(env)).toThrow(cause);
  expect(() => configOf(env)).not.toThrow("hunter2");
});

test("the variables apply to a URL that is given apart from them", () => {
  const settings = readSettings({ PGPASSWORD: "hunter2", KITH_DATABASE_POOL_SIZE: "4" });
  expect(withDefaults(settings).postgres).toBeUndefined();
  expect(withDefaults({ ...settings, postgres: { url: "host=db" } }).postgres).toMatchObject({
    variables: { PGPASSWORD: "hunter2" },
    poolSize: 4,
  });
});

test(":memory: is SQLite, whatever the PG* variables say", () => {
  const expected = { inMemory: true, postgres: undefined };
  expect(configOf({ DATABASE_URL: ":memory:", PGHOST: "db" })).toMatchObject(expected);
  expect(withDefaults({ databaseUrl: ":memory:" })).toMatchObject(expected);
});

const TLS = { KITH_TLS: "auto", KITH_ORIGIN: "https://social.example.org" };

test("with TLS it listens where the world expects it", () => {
  expect(configOf({ ...TLS, KITH_HANDLE_DOMAIN: "example.org" })).toMatchObject({
    host: "::",
    port: 443,
    tls: { httpPort: 80, names: ["social.example.org"] },
  });
  expect(configOf({ ...TLS, KITH_ORIGIN: "https://example.org:8443" }).port).toBe(8443);
  expect(configOf({ ...TLS, KITH_TLS: "off" })).toMatchObject({ port: 3000, tls: undefined });
});

test.each([
  [{ KITH_TLS: "true" }, "KITH_TLS must be auto or off"],
  [{ KITH_ORIGIN: "" }, "needs an https KITH_ORIGIN"],
  [{ KITH_ORIGIN: "https://192.0.2.1" }, "needs a domain name"],
  [{ KITH_ORIGIN: "https://localhost" }, "needs a public domain"],
  [{ KITH_HANDLE_DOMAIN: "short.test", KITH_TLS_HANDLE_DOMAIN: "on" }, "for short.test"],
  [{ KITH_ACME_DIRECTORY: "http://ca.test/dir" }, "KITH_ACME_DIRECTORY must be"],
  [{ KITH_ACME_EMAIL: "a@b.test, c@d.test" }, "KITH_ACME_EMAIL must be"],
])("TLS with %j is refused before an authority is asked", (env, cause) => {
  expect(() => configOf({ ...TLS, ...env })).toThrow(cause);
});

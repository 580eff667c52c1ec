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
    poolSize: 10,
    statementTimeout: 5000,
  });
});

test.each([
  ["KITH_ORIGIN", "social.example"],
  ["KITH_ORIGIN", "https://social.example/kith"],
  ["KITH_ORIGIN", "https://me:hunter2@social.example"],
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

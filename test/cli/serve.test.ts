import { execFile } from "node:child_process";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { createRestAPIClient } from "masto";
import { expect, test, vi } from "vitest";
import { install, runKith } from "../support/process.js";

function expectOneLine(result: { code: number; stdout: string; stderr: string }, saying: string) {
  expect(result).toMatchObject({ code: 1, stdout: "" });
  const said = result.stderr
    .trimEnd()
    .split("\n")
    .filter((line) => !line.startsWith('{"level":"debug"'));
  expect(said).toEqual([expect.stringContaining(saying)]);
}

test("it says what to do next, answers for its health, keeps secrets out of logs and files, and stops cleanly", async () => {
  const site = await install({ KITH_LOG_LEVEL: "debug" });
  const server = await site.serve();
  await vi.waitFor(() => expect(server.output.stdout).toContain(`${site.url}/setup?token=`));
  for (const path of ["/healthz", "/readyz"])
    expect((await fetch(site.url + path)).status).toBe(200);

  const password = "correct horse battery";
  await site.kith("account", "create", "alice", "--password", password, "--locked");
  const token = (await site.kith("token", "create", "alice")).stdout.trim();
  const masto = createRestAPIClient({ url: site.url, accessToken: token });
  expect(await masto.v1.accounts.verifyCredentials()).toMatchObject({
    acct: "alice",
    locked: true,
  });
  await fetch(`${site.url}/api/v1/accounts/1/follow?access_token=${token}`, { method: "POST" });
  expectOneLine(await site.kith("serve"), "already in use");
  expectOneLine(await site.kith("account", "create", "ALICE"), "is taken");
  expectOneLine(await site.kith("token", "create", "nobody"), "no account");
  expectOneLine(
    await site.kith("token", "create", "alice", "--scopes", "everything"),
    "everything",
  );

  expect(await server.stop()).toBe(0);
  const lines = server.output.stderr
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines.map(({ msg }) => msg)).toEqual(
    expect.arrayContaining(["ready", "relationship command", "stopped"]),
  );
  const files = await readdir(site.env.KITH_DATA_DIR, { withFileTypes: true });
  const stored = await Promise.all(
    files
      .filter((file) => file.isFile())
      .map(({ name }) => readFile(join(site.env.KITH_DATA_DIR, name), "latin1")),
  );
  expect(stored.join()).toContain("alice");
  for (const secret of [token, password])
    expect(server.output.stderr + stored.join()).not.toContain(secret);

  expectOneLine(
    await runKith({ ...site.env, KITH_ORIGIN: "https://elsewhere.example" }, "serve"),
    `belongs to ${site.url}`,
  );
  expect(
    (await runKith({ KITH_DATA_DIR: site.env.KITH_DATA_DIR }, "token", "create", "alice")).stdout,
  ).toMatch(/^\S+\n$/);
});

test("a bad value or an unwritable folder gets one line and a failing exit", async () => {
  const { env } = await install();
  expectOneLine(await runKith({ ...env, KITH_PORT: "eighty" }, "serve"), "KITH_PORT");
  const file = join(env.KITH_DATA_DIR, "a-file");
  await writeFile(file, "");
  expectOneLine(
    await runKith({ ...env, KITH_DATA_DIR: join(file, "data") }, "serve"),
    "Cannot write to the data folder",
  );
});

test("the demo tells its story to the end", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ["scripts/demo.js"]);
  expect(stdout).toContain("alice's home timeline");
  expect(stdout).toContain("Hello from the other server");
});

test("a Node that cannot load it is told which ones can", async () => {
  const result = await runKith({ NODE_OPTIONS: "--no-experimental-require-module" }, "--version");
  expectOneLine(result, "22 from 22.12");
});

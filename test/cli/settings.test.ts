import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runKith } from "../support/process.js";
import { startServer } from "../support/server.js";

test("the commands change a running server at once", async () => {
  const server = await startServer();
  const { dataDir } = server.config;
  const kith = (...args: string[]) => runKith({ KITH_DATA_DIR: dataDir }, ...args);
  const instance = async () => (await server.request("GET", "/api/v2/instance")).body;
  const file = join(dataDir, "rules.txt");
  await writeFile(file, "Be kind\r\n  To everyone\r\nNo spam\r\n");
  expect((await instance()).title).toBe(server.host);

  await kith("settings", "set", "title", "Bread club");
  await kith("settings", "set", "rules", "--file", file);
  expect(await instance()).toMatchObject({
    title: "Bread club",
    rules: [{ hint: "To everyone" }, {}],
  });
  const [got, listed, refused, announced] = await Promise.all([
    kith("settings", "get", "title"),
    kith("settings", "list"),
    kith("settings", "set", "post_length", "many"),
    kith("announcements", "add", "Hello", "--at", "2999-01-31T09:00+01:00"),
  ]);
  expect(got.stdout).toBe("Bread club\n");
  expect(listed.stdout).toMatch(/^registration\tinvite$.*^post_length\t500$/ms);
  expect(refused).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^kith: post_length must be/),
  });
  expect(announced.stdout).toMatch(/^\d+\tscheduled\t2999-01-31T08:00:00.000Z\tnever\tHello\n$/);
});

import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { archiveFiles, created, oldPost, unzip, zipOf } from "../../support/archives.js";
import { install } from "../../support/process.js";
import { IMPORTS } from "./support.js";

test("an import outlives a killed server, and the commands finish it and write it out", async () => {
  const site = await install();
  const { token } = await site.user("alice");
  const items = Array.from({ length: 150 }, (_, n) =>
    created(n, n ? { inReplyTo: oldPost(n - 1) } : {}),
  );
  const file = await zipOf(archiveFiles(items));
  const [input, output] = ["in.zip", "out.zip"].map((name) => join(site.env.KITH_DATA_DIR, name));
  const server = await site.serve();
  await writeFile(input, file.stream());
  const headers = { authorization: `Bearer ${token}` };
  const started = await fetch(`${site.url}${IMPORTS}?type=archive`, {
    method: "POST",
    headers,
    body: file,
  });
  const address = `${site.url}${IMPORTS}/${(await started.json()).id}?limit=1`;
  const processed = async () => (await (await fetch(address, { headers })).json()).processed;
  await expect.poll(processed, { interval: 5, timeout: 20_000 }).toBeGreaterThan(0);
  await server.stop("SIGKILL");

  const imported = await site.kith("import", "alice", "archive", input);
  expect(imported).toMatchObject({ code: 0, stdout: expect.stringMatching(/^unchanged: 151$/m) });
  expect((await site.kith("export", "alice", "archive", output)).code).toBe(0);
  expect((await stat(output)).mode & 0o777).toBe(0o600);
  const { orderedItems } = JSON.parse(String((await unzip(await readFile(output)))["outbox.json"]));
  expect(orderedItems.map(({ object }) => object.content)).toEqual(
    items.map(({ object }) => object.content),
  );
});

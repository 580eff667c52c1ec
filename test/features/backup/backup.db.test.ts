import { mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { MANIFEST, readArchive, writeArchive } from "../../../src/features/backup/archive.js";
import { restore } from "../../../src/features/backup/restore.js";
import { backUp } from "../../../src/features/backup/write.js";
import { createFolderStorage } from "../../../src/features/media/storage/folder.js";
import { withSnapshot } from "../../../src/platform/database/copy/installation.js";
import { readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { createTestPlatform } from "../../support/platform.js";
import { emptyConfig, populate } from "./installation.js";

const PICTURE = Buffer.alloc(70_000, "picture");
const mediaOf = ({ dataDir }: Config) => createFolderStorage(join(dataDir, "media"));

async function backedUp() {
  const source = await populate();
  await mediaOf(source.config).put("uploads/a/1.png", PICTURE);
  await mediaOf(source.config).put("uploads/b/2.png", Buffer.alloc(0));
  const file = join(source.config.dataDir, "backup.tar");
  return { ...source, file, summary: await backUp(source.config, file) };
}

async function expectUntouched(config: Config) {
  const files = await readdir(config.dataDir, { recursive: true, withFileTypes: true });
  expect(files.filter((entry) => entry.isFile())).toEqual([]);
  await expect(withSnapshot(config, async () => {})).rejects.toMatchObject({
    code: "no_installation",
  });
}

test("a backup restores whole, media included, and only into an empty installation", async () => {
  const { config, file, summary, expectCopyAt } = await backedUp();
  expect((await stat(file)).mode & 0o077).toBe(0);
  await expect(backUp(config, file)).rejects.toThrow("exists already");
  await expect(backUp(config, join(file, "below"))).rejects.toThrow(/^Cannot back up to/);
  await expect(restore(config, file)).rejects.toMatchObject({ code: "not_empty" });
  // On PostgreSQL, the second is a move to the other database.
  for (const target of [await emptyConfig(), await emptyConfig("sqlite")]) {
    expect(await restore(target, file)).toEqual({ ...summary, mediaFiles: 2 });
    await expectCopyAt(target);
    expect((await readFile(join(target.dataDir, "media/uploads/a/1.png"))).equals(PICTURE)).toBe(
      true,
    );
  }
});

test("an installation that was started but has no account is filled, once it is stopped", async () => {
  const { file, expectCopyAt } = await backedUp();
  const target = await emptyConfig();
  const trial = { ...target, origin: "http://localhost:3000", handleDomain: "localhost:3000" };
  const started = await createTestPlatform({ config: trial });
  await started.db.transaction((tx) => started.jobs.enqueue(tx, "chore", "of the trial"));
  await started.events.start();
  await expect(restore(target, file)).rejects.toThrow("Stop it first");
  await started.close();

  const obstacle = join(target.dataDir, "media/uploads/b/2.png");
  await mkdir(obstacle, { recursive: true });
  await expect(restore(target, file)).rejects.toThrow("Media storage is unavailable");
  const kept = await createTestPlatform({ config: trial });
  expect(await readSetting(kept.db, "processes")).toBe("2");
  await kept.close();

  await rm(obstacle, { recursive: true });
  await restore(target, file);
  await expectCopyAt(target);
});

test("a database that is not only Kith's is never replaced", async () => {
  const { file } = await backedUp();
  const { config, db, close } = await createTestPlatform();
  await db.transaction((tx) => sql`create table recipes (name text)`.execute(tx.query));
  await close();
  await expect(restore(config, file)).rejects.toThrow("has a table recipes");
});

test("a snapshot neither sees nor holds up what is written meanwhile", async () => {
  const { config, db } = await populate();
  const text = await withSnapshot(config, async ({ tables, rows }) => {
    await db.transaction((tx) => writeSetting(tx, "meanwhile", "x"));
    const seen = [];
    for (const table of tables) for await (const batch of rows(table)) seen.push(batch);
    return JSON.stringify(seen);
  });
  expect(text).toContain("findable");
  expect(text).not.toContain("meanwhile");
});

test("a damaged, cut, foreign or newer file is refused, and a failure leaves nothing", async () => {
  const { file } = await backedUp();
  const target = await emptyConfig();
  const good = await readFile(file);
  const flipped = Buffer.from(good);
  flipped[good.indexOf("picturepicture")] ^= 1;
  const cuts = [600, good.length / 2, good.length - 2048, good.length - 1500];
  const cases: [Buffer | string, RegExp][] = [
    [flipped, /checksum does not match/],
    ...cuts.map((length): [Buffer, RegExp] => [good.subarray(0, length), /damaged or cut short/]),
    ["", /not a Kith backup/],
    ["text ".repeat(500), /not a Kith backup/],
  ];
  for (const [bytes, message] of cases) {
    await writeFile(`${file}.bad`, bytes);
    await expect(restore(target, `${file}.bad`)).rejects.toThrow(message);
  }
  await expect(restore(target, `${file}.missing`)).rejects.toThrow(/^Cannot read .*ENOENT/);

  await writeArchive(`${file}.newer`, async (add) => {
    for await (const { name, bytes } of readArchive(file)) {
      const newer = () =>
        Buffer.from(JSON.stringify({ ...JSON.parse(String(bytes)), version: 9999 }));
      await add({ name, bytes: name === MANIFEST ? newer() : bytes });
    }
  });
  await expect(restore(target, `${file}.newer`)).rejects.toThrow("from a newer Kith");

  // A folder is where the second media file should go.
  await mkdir(join(target.dataDir, "media/uploads/b/2.png"), { recursive: true });
  await expect(restore(target, file)).rejects.toThrow("Media storage is unavailable");
  await expectUntouched(target);
});

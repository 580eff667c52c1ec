import { randomBytes } from "node:crypto";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { createVisitor } from "../../http/pages/support.js";
import {
  archiveFiles,
  collection,
  created,
  oldPost,
  tarOf,
  zipOf,
} from "../../support/archives.js";
import { image, SECRET_METADATA, sidewaysPhoto } from "../../support/images.js";
import { startServer } from "../../support/server.js";
import { startS3 } from "../media/s3-server.js";
import { finished, IMPORTS, importArchive, postsOf, sendArchive, storedParts } from "./support.js";

const PICTURE = "media_attachments/files/1/original/a.png";
const MEBIBYTE = 2 ** 20;

async function patched(zip: Blob, change: (bytes: Buffer) => void) {
  const bytes = Buffer.from(await zip.arrayBuffer());
  change(bytes);
  return new Blob([bytes]);
}

/** The library that packs them would refuse such a name. */
const renamed = async (zip: Blob, from: string, to: string) =>
  new Blob([
    Buffer.from(
      Buffer.from(await zip.arrayBuffer())
        .toString("latin1")
        .replaceAll(from, to),
      "latin1",
    ),
  ]);

test("an archive reads the same however it was packed", async () => {
  const server = await startServer();
  const picture = Buffer.from(await (await image(8, 8)).arrayBuffer());
  const published = "2020-01-01T00:00:00Z";
  const items = [1, 2, 3, 4].map((n) =>
    created(n, { published, attachment: n === 1 && [{ type: "Document", url: `/${PICTURE}` }] }),
  );
  const files = archiveFiles(items, { [PICTURE]: picture });
  const under = (prefix: string) =>
    Object.fromEntries(Object.entries(files).map(([name, bytes]) => [prefix + name, bytes]));
  const form = new FormData();
  form.set("file", await zipOf(files));
  const marked = `\ufeff${JSON.stringify({ orderedItems: items }, null, 2).replaceAll("\n", "\r\n")}\n`;
  const packings = {
    form,
    zip64: await zipOf(files, { forceZip64Format: true, compress: false }),
    macos: await zipOf({ ...under("My archive/"), ...under("__MACOSX/My archive/._") }),
    windows: await renamed(await zipOf(under("top/")), "top/", "top\\"),
    edited: await zipOf({ ...files, "outbox.json": marked }),
    old: await tarOf(
      archiveFiles(items, { [`/home/mastodon/live/public/system/${PICTURE}`]: picture }),
    ),
    safari: await tarOf(under("./"), { gzip: false }),
  };
  for (const [name, file] of Object.entries(packings)) {
    const user = await server.user(name);
    expect((await importArchive(user, file)).counts, name).toEqual({ added: 4, unchanged: 1 });
    const posts = await postsOf(user);
    expect(
      posts.map(({ content }) => content),
      name,
    ).toEqual(items.map(({ object }) => object.content));
    expect(posts[0].media_attachments, name).toHaveLength(1);
  }
});

test("a file that is unsafe or of no use is refused with its cause, and nothing of it stays", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  const files = archiveFiles([created(1)]);
  const refusal = async (file: Blob | FormData) => (await sendArchive(alice, file)).body.error;
  const zeros = (mebibytes: number) => ({
    ...files,
    "likes.json": Buffer.alloc(mebibytes * MEBIBYTE),
  });
  const cases: [string, Blob | FormData][] = [
    [
      '"../a" leaves the archive',
      await renamed(await zipOf({ ...files, "xx/a": "" }), "xx/a", "../a"),
    ],
    ['"/etc/a" leaves the archive', await tarOf({ ...files, "/etc/a": "" })],
    ["leaves the archive", await tarOf({ ...files, "media_attachments/../../a": "" })],
    ["is a link", await tarOf(files, { link: "avatar.png" })],
    ["is a link", await zipOf(files, { mode: 0o120777 })],
    ["inflates past the limit of 200 times", await zipOf(zeros(20))],
    ["inflates past the limit of 200 times", await tarOf(zeros(20))],
    ["has actor.json twice", await zipOf({ ...files, "other/actor.json": "{}" })],
    ["has no outbox.json", await zipOf({ "actor.json": files["actor.json"] })],
    ["actor.json is not valid JSON", await zipOf({ ...files, "actor.json": "{" })],
    ["damaged or cut short", (await zipOf(files)).slice(0, -30)],
    ["damaged or cut short", (await tarOf(files)).slice(0, -30)],
    ["not a zip or tar.gz", new Blob(["Account address\n"])],
    ["empty", new Blob([])],
    ["file is required", new FormData()],
  ];
  for (const [cause, file] of cases) expect(await refusal(file)).toContain(cause);
  await server.db.transaction((tx) => server.settings.write(tx, { archive_size: 1 }));
  expect(await refusal(await zipOf(zeros(2)))).toContain("inflates past the limit of 1 MiB");
  await expect(
    server.imports.startArchive(alice.id, {
      file: new Blob(["PK", randomBytes(MEBIBYTE)]).stream(),
    }),
  ).rejects.toThrow("over the limit of 1 MiB");
  expect((await alice.request("GET", IMPORTS)).body).toEqual([]);
  expect(await storedParts(alice)).toEqual([]);
});

test("a list that lies about its size, is damaged or has a huge item fails by itself", async () => {
  const alice = await (await startServer()).user("alice");
  const likes = (content: string) => zipOf({ "likes.json": content, ...archiveFiles([]) });
  const honest = await likes(collection([]));
  const inDirectory = (at: number, value: number) =>
    patched(honest, (bytes) => bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + at));
  const cases: [string, Blob][] = [
    ["inflates past its stated 5 bytes", await inDirectory(24, 5)],
    ["its checksum does not match", await inDirectory(16, 5)],
    ["has an item over the limit", await likes(collection([oldPost(1).repeat(70_000)]))],
    ["has no orderedItems", await likes("{}")],
  ];
  for (const [cause, file] of cases) {
    expect((await importArchive(alice, file)).rows.slice(1)).toMatchObject([
      { address: "likes.json", outcome: "failed", reason: expect.stringContaining(cause) },
    ]);
  }
});

test("overwriting replaces the profile, but never unlocks it; and it takes every scope", async () => {
  const server = await startServer();
  const alice = await server.user("alice");
  await server.accounts.update(alice.id, { displayName: "New", note: "Mine", locked: true });
  const file = await zipOf(archiveFiles([], {}, { name: "Old", summary: "x".repeat(501) }));
  expect((await importArchive(alice, file, "&mode=overwrite")).rows.slice(1)).toMatchObject([
    { address: "name", outcome: "updated" },
    { address: "bio", outcome: "failed", reason: expect.stringContaining("500 characters") },
  ]);
  expect(await server.accounts.get(alice.id)).toMatchObject({
    displayName: "Old",
    note: "<p>Mine</p>",
    locked: true,
  });

  const scopes = "read:statuses write:statuses";
  const token = await server.auth.tokens.create({ accountId: alice.id, scopes });
  const as = (method: string, path: string, body?: Blob) =>
    server.request(method, path, body, { authorization: `Bearer ${token}` });
  expect((await as("POST", `${IMPORTS}?type=archive`, file)).status).toBe(403);
  expect((await as("GET", "/api/kith/v1/exports/archive.zip")).status).toBe(403);
  expect((await as("GET", IMPORTS)).body).toEqual([]);
});

test("an image keeps every pixel, and loses its metadata and whatever follows it", async () => {
  const alice = await (await startServer()).user("alice");
  const noise = sharp(randomBytes(64 * 64 * 3), {
    raw: { width: 64, height: 64, channels: 3 },
  }).withExif({ IFD0: { Copyright: SECRET_METADATA } });
  const files = {
    "media_attachments/turned": Buffer.from(await (await sidewaysPhoto()).arrayBuffer()),
  };
  for (const format of ["jpeg", "png", "webp"] as const) {
    const bytes = await noise.toFormat(format, { progressive: true }).toBuffer();
    files[`media_attachments/${format}`] = Buffer.concat([bytes, Buffer.from(SECRET_METADATA)]);
  }
  const attachment = Object.keys(files).map((url) => ({ type: "Document", url }));
  await importArchive(alice, await zipOf(archiveFiles([created(1, { attachment })], files)));
  const [turned, ...upright] = (await postsOf(alice))[0].media_attachments;
  expect(turned.meta.original).toMatchObject({ width: 40, height: 80 });
  for (const [at, [name, given]] of Object.entries(files).slice(1).entries()) {
    const served = Buffer.from(await (await fetch(upright[at].url)).arrayBuffer());
    const [before, after] = [
      await sharp(given).raw().toBuffer(),
      await sharp(served).raw().toBuffer(),
    ];
    expect([served.includes(SECRET_METADATA), after.equals(before)], name).toEqual([false, true]);
  }
});

test("the page takes an archive, if its token comes first, and gives one", async () => {
  const server = await startServer();
  const [alice, visitor] = [await server.user("alice"), createVisitor(server)];
  const path = "/relationships/files/archive";
  expect((await visitor.get(`${path}.zip`)).headers.get("location")).toContain("/sign-in");
  await visitor.adopt(alice);
  const [, csrf] = /name="csrf" value="([^"]+)"/.exec(
    (await visitor.get("/relationships/files")).text,
  );
  const file = await zipOf({ ...archiveFiles([created(1)]), padding: randomBytes(2 * MEBIBYTE) });
  const send = (fields: Record<string, string | Blob>) => {
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    return visitor.send("POST", path, form);
  };
  expect((await send({ csrf: "wrong", file: file.slice(0, 1000) })).status).toBe(403);
  expect((await send({ csrf, file: new Blob(["text"]) })).text).toContain("not a zip or tar.gz");
  expect(await storedParts(alice)).toEqual([]);

  const location = (await send({ csrf, replace_profile: "on", file })).headers.get("location");
  expect(await finished(alice, location.split("/").at(-1))).toMatchObject({
    mode: "overwrite",
    dry_run: true,
    counts: { would_add: 1 },
  });
  expect((await visitor.get(location)).text).toContain(oldPost(1));
  expect((await visitor.get(`${path}.zip`)).headers.get("content-type")).toBe("application/zip");
});

test("an archive that spans several parts waits in an S3 store, and leaves it", async () => {
  const s3 = await startS3();
  onTestFinished(s3.close);
  const alice = await (await startServer({ config: { s3: s3.config } })).user("alice");
  // So that the outbox lies across two parts.
  const files = { padding: Buffer.alloc(4 * MEBIBYTE - 200), ...archiveFiles([created(1)]) };
  const { id } = await importArchive(
    alice,
    await zipOf(files, { compress: false }),
    "&dry_run=true",
  );
  expect(await storedParts(alice)).toHaveLength(2);
  await alice.request("POST", `${IMPORTS}/${id}/apply`);
  expect((await finished(alice, id)).counts).toEqual({ added: 1, unchanged: 1 });
  expect(await storedParts(alice)).toEqual([]);
});

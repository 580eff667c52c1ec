import { expect, onTestFinished, test } from "vitest";
import { systemClock } from "../../../src/base/clock.js";
import { createS3Storage } from "../../../src/features/media/storage/s3.js";
import { createVisitor } from "../../http/pages/support.js";
import { animation, image } from "../../support/images.js";
import { settle } from "../../support/server.js";
import { startS3 } from "../media/s3-server.js";
import { lossesOf, setUp } from "./support.js";

const bytesOf = async (file: Promise<Blob>) => Buffer.from(await (await file).arrayBuffer());
const PHOTO = "media_attachments/files/109/876/543/210/987/654";
const AVATAR = "accounts/avatars/000/000/001/original/face.png";

async function withPhoto(name = "0a1b.jpeg") {
  const it = await setUp();
  const alice = await it.member("alice", { avatar_file_name: "face.png" });
  const post = await it.post(alice, "Look :blob:");
  const file_meta = { original: { width: 64, height: 48 }, focus: { x: 0.5, y: 0 } };
  await it.mark("media_attachments", alice, post, {
    id: "109876543210987654",
    file_file_name: name,
    description: "Red",
    file_meta,
  });
  const photo = await bytesOf(image(64, 48, "jpeg"));
  const files = {
    [`${PHOTO}/original/${name}`]: photo,
    [`${PHOTO}/small/${name}`]: photo,
    [AVATAR]: await bytesOf(image()),
  };
  return { ...it, alice, post, photo, files };
}

test("files keep their addresses, and go from them when they are deleted", async () => {
  const { alice, post, photo, files, ...it } = await withPhoto();
  const emoji = "custom_emojis/images/000/000/001";
  await it.add("custom_emojis", { shortcode: "blob", image_file_name: "blob.gif" });
  await it.mark("media_attachments", alice, post, {
    id: "7",
    file_file_name: "lost.png",
    file_meta: { original: { width: 1, height: 1 } },
  });
  for (const [path, bytes] of Object.entries({
    ...files,
    [`${emoji}/original/blob.gif`]: await bytesOf(animation("gif")),
  }))
    it.addFile(path, bytes);
  expect(lossesOf(await it.adopt())).toMatch(
    /uploads 2: a file is missing .*000\/007\/original\/lost.png/,
  );
  const server = await it.serve();
  const at = (path: string) => `${it.origin}/system/${path}`;
  const statuses = (...urls: string[]) =>
    Promise.all(urls.map(async (url) => (await server.request("GET", url)).status));

  const status = await server.as(alice).get(`v1/statuses/${post.id}`);
  const [url, preview_url] = ["original", "small"].map((style) =>
    at(`${PHOTO}/${style}/0a1b.jpeg`),
  );
  expect(status.media_attachments[1]).toMatchObject({
    id: "109876543210987654",
    type: "image",
    url,
    preview_url,
    description: "Red",
    meta: { focus: { x: 0.5 } },
  });
  expect([status.account.avatar, status.emojis[0].url]).toEqual([
    at(AVATAR),
    at(`${emoji}/original/blob.gif`),
  ]);
  const served = await fetch(url);
  expect([served.headers.get("content-type"), Buffer.from(await served.arrayBuffer())]).toEqual([
    "image/jpeg",
    photo,
  ]);
  expect(
    await statuses(
      preview_url,
      at(AVATAR),
      status.emojis[0].static_url,
      at(`${emoji}/static/blob.png`),
    ),
  ).toEqual([200, 200, 200, 200]);

  await server.as(alice).request("DELETE", `v1/statuses/${post.id}?delete_media=true`);
  await server.as(alice).request("DELETE", "v1/profile/avatar");
  await settle(server);
  expect(await statuses(url, preview_url, at(AVATAR))).toEqual([404, 404, 404]);
  const left = [];
  for await (const { key } of server.media.storage.list()) left.push(key.split("/")[0]);
  expect(left).toEqual(["emoji", "emoji"]);
});

test.each([
  ["files.test", "https://files.test/site/"],
  [undefined, undefined],
])("files come from a bucket whose host is %s", async (S3_ALIAS_HOST, kept) => {
  const { alice, post, photo, files, ...it } = await withPhoto("my photo.jpeg");
  const s3 = await startS3();
  onTestFinished(s3.close);
  const bucket = createS3Storage(s3.config, systemClock, encodeURI);
  for (const [path, bytes] of Object.entries(files)) await bucket.put(`site/${path}`, bytes);
  const keys = { AWS_ACCESS_KEY_ID: "S3RVER", AWS_SECRET_ACCESS_KEY: "S3RVER" };
  it.configure({
    S3_ENABLED: true,
    S3_BUCKET: "media",
    S3_KEY_PREFIX: "site",
    S3_ENDPOINT: new URL(s3.config.url).origin,
    S3_ALIAS_HOST,
    ...keys,
  });
  const losses = lossesOf(await it.adopt());
  const server = await it.serve();

  const start = kept ?? `${it.origin}/system/`;
  const { account, media_attachments } = await server.as(alice).get(`v1/statuses/${post.id}`);
  expect([account.avatar, media_attachments[0].url]).toEqual([
    start + AVATAR,
    `${start}${PHOTO}/original/my_photo.jpeg`,
  ]);
  expect(
    Buffer.from(
      await (await fetch(it.origin + new URL(media_attachments[0].url).pathname)).arrayBuffer(),
    ),
  ).toEqual(photo);
  expect(
    (await createVisitor(server).get("/@alice")).headers.get("content-security-policy"),
  ).toMatch(new RegExp(`img-src [^;]*${new URL(start).origin}`));
  expect(losses).toMatch(/uploads 1: its file's name is not plain/);
  expect(losses).toMatch(/[Ww]hat a member deletes/);
});

test("a folder without the uploads is refused, and another can be named", async () => {
  const { files, ...it } = await withPhoto();
  it.configure({ PAPERCLIP_ROOT_PATH: "/elsewhere" });
  for (const [path, bytes] of Object.entries(files)) it.addFile(path, bytes);
  await expect(it.adopt()).rejects.toThrow("None of Mastodon's newest uploads is in /elsewhere");
  expect(lossesOf(await it.adopt({ mediaFolder: `${it.folder}/public/system` }))).not.toContain(
    "missing",
  );
});

test("another server's files come through the proxy, from where they are", async () => {
  const it = await setUp();
  const rita = await it.remote("rita", { avatar_remote_url: `${it.peer.origin}/face.png` });
  const alice = await it.member("alice");
  await it.between("follows", alice, rita);
  const post = await it.post(rita, "<p>:wave:</p>");
  await it.mark("media_attachments", rita, post, { remote_url: `${it.peer.origin}/photo.png` });
  await it.add("custom_emojis", {
    shortcode: "wave",
    domain: it.peer.host,
    image_remote_url: `${it.peer.origin}/wave.png`,
  });
  for (const name of ["face", "photo", "wave"])
    it.peer.routes[`/${name}.png`] = new Response(await image());
  const server = await it.adopted();

  const [{ account, media_attachments, emojis }] = await server.as(alice).get("v1/timelines/home");
  for (const url of [account.avatar, media_attachments[0].url, emojis[0].url]) {
    expect(url).toContain(`${it.origin}/media/proxy/`);
    expect((await server.request("GET", url)).status).toBe(200);
  }
});

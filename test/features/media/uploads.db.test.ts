import { isBlurhashValid } from "blurhash";
import { createRestAPIClient } from "masto";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { DAY, HOUR } from "../../../src/base/clock.js";
import { MAX_IMAGE_BYTES } from "../../../src/features/media/limits.js";
import { multipart } from "../../http/requests/server.js";
import {
  audio,
  bytesOf,
  hollowPng,
  image,
  SECRET_METADATA,
  sidewaysPhoto,
  svg,
  video,
} from "../../support/images.js";
import { race } from "../auth/fixture.js";
import { type MediaServer, startMedia, storeAsGiven } from "./fixture.js";
import { startS3 } from "./s3-server.js";

let kith: MediaServer;

beforeAll(async () => {
  kith = await startMedia();
});
afterAll(() => kith.close());

const uploaded = async () => (await kith.upload({ file: await image() })).body;
const stored = (file: Blob, { platform, media, owner } = kith) =>
  storeAsGiven({ ...platform, media }, owner.id, file, "mp4");
const download = async (url: string) => bytesOf(await kith.send(url));

describe("an upload", () => {
  it("is made, changed and read by masto", async () => {
    const client = createRestAPIClient({ url: kith.origin, accessToken: kith.owner.token });
    const file = await image(1280, 720, "jpeg");
    const made = await client.v2.media.create({ file, description: "Red", focus: "-0.5,0.25" });
    expect(made).toMatchObject({
      type: "image",
      description: "Red",
      remoteUrl: null,
      meta: {
        original: { size: "1280x720" },
        small: { size: "640x360" },
        focus: { x: -0.5, y: 0.25 },
      },
    });
    expect(isBlurhashValid(made.blurhash ?? "").result).toBe(true);
    expect(await sharp(await download(made.previewUrl ?? "")).metadata()).toMatchObject({
      width: 640,
    });
    await client.v1.media.$select(made.id).update({ description: "" });
    expect(await client.v1.media.$select(made.id).fetch()).toEqual({ ...made, description: null });
  });

  it("is typed by its content, and served without its metadata", async () => {
    const file = new File([await sidewaysPhoto()], "page.html", { type: "text/html" });
    const { body } = await kith.upload({ file }, "/api/v1/media");
    expect((await kith.send(body.url, { method: "HEAD" })).headers.get("content-type")).toBe(
      "image/jpeg",
    );
    for (const url of [body.url, body.preview_url]) {
      expect((await download(url)).includes(SECRET_METADATA)).toBe(false);
    }
  });

  it.each([
    [{ file: "" }, "file is required"],
    [{ file: svg() }, "file must be one of these types"],
    [{ file: hollowPng(9000, 9000) }, "the limit is 52000000 pixels"],
    [{ file: new Blob([hollowPng(1, 1), new Uint8Array(MAX_IMAGE_BYTES)]) }, "limit of 16 MiB"],
    [{ thumbnail: svg() }, "thumbnail must be one of these types"],
    [{ description: "x".repeat(1501) }, "description is longer than the limit of 1500"],
    [{ focus: "1.5,0" }, "focus must be two numbers"],
    [{ focus: "1e999,0" }, "focus must be two numbers"],
    [{ focus: "centre" }, "focus must be two numbers"],
  ])("is refused with the reason (%#)", async (fields, message) => {
    const body = { error: expect.stringContaining(message) };
    expect(await kith.upload({ file: video(), ...fields })).toMatchObject({ status: 422, body });
  });

  it("is its owner's alone, with the scope for it", async () => {
    const { id } = await uploaded();
    const [other, reader] = [await kith.member(), await kith.member("read")];
    for (const method of ["GET", "PUT", "DELETE"]) {
      const as = async (token?: string) =>
        (await kith.call(`/api/v1/media/${id}`, { method, token })).status;
      expect([await as(), await as(reader.token), await as(other.token)]).toEqual([401, 403, 404]);
    }
  });

  it("takes its files with it when it is deleted", async () => {
    const { id, url, preview_url } = await uploaded();
    await kith.call(`/api/v1/media/${id}`, { method: "DELETE", token: kith.owner.token });
    await kith.pass(0);
    expect([await kith.statusOf(url), await kith.statusOf(preview_url)]).toEqual([404, 404]);
  });
});

describe("audio and video", () => {
  it("take a thumbnail that can be replaced", async () => {
    const { body } = await kith.upload({ file: audio(), thumbnail: await image() });
    const change = {
      method: "PUT",
      token: kith.owner.token,
      body: multipart({ thumbnail: await image() }),
    };
    const changed = await kith.call(`/api/v1/media/${body.id}`, change);
    await kith.pass(0);
    expect(await kith.statusOf(body.preview_url)).toBe(404);
    expect(await kith.statusOf(changed.body.preview_url)).toBe(200);
  });

  it.each([
    ["bytes=100-109", 206, "bytes 100-109/1000", 10],
    ["bytes=990-", 206, "bytes 990-999/1000", 10],
    ["bytes=-5", 206, "bytes 995-999/1000", 5],
    ["bytes=0-99999", 206, "bytes 0-999/1000", 1000],
    ["bytes=1000-", 416, "bytes */1000", 0],
    ["bytes=-0", 416, "bytes */1000", 0],
    ["bytes=9-1", 200, null, 1000],
    ["bytes=0-1,5-6", 200, null, 1000],
  ])("answer %s with %i", async (range, ...expected) => {
    const url = await stored(video());
    const response = await kith.send(url, { headers: { range } });
    const { length } = await bytesOf(response);
    expect([response.status, response.headers.get("content-range"), length]).toEqual(expected);
  });

  it("cannot run as a page, whatever they hold", async () => {
    const file = new File([video(20), "<html><script>alert(1)</script>"], "page.html");
    const url = await stored(file);
    expect(Object.fromEntries((await kith.send(url)).headers)).toMatchObject({
      "content-type": "video/mp4",
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringMatching(/^default-src 'none';.* sandbox$/),
    });
    expect(await kith.statusOf(url.replace(/mp4$/, "html"))).toBe(404);
  });

  it("go through an S3 store too", async () => {
    const s3 = await startS3();
    onTestFinished(s3.close);
    const server = await startMedia({ s3: s3.config });
    onTestFinished(server.close);
    const url = await stored(video(), server);
    const response = await server.send(url, { headers: { range: "bytes=103-106" } });
    expect([response.status, await response.text()]).toEqual([206, "3456"]);
  });
});

it.each(["uploads/..%2f..%2fkith.sqlite", "uploads/%00.png", "uploads", "cache/00/00.png", ""])(
  "there is no file at /media/%s",
  async (path) => expect(await kith.statusOf(`/media/${path}`)).toBe(404),
);

describe("on a post", () => {
  const attach = (postId: string, ids: string[], accountId = kith.owner.id) =>
    kith.db.transaction((tx) => kith.media.attach(tx, accountId, postId, ids));
  const newId = () => kith.platform.ids.next();

  it("an upload goes on one post of its owner's, even at once", async () => {
    const { id } = await uploaded();
    await expect(attach(newId(), [id], (await kith.addUser()).id)).rejects.toThrow("media_ids");
    expect(await race(3, () => attach(newId(), [id]))).toEqual(["invalid", "invalid", "ok"]);
    await expect(kith.media.remove(kith.owner.id, id)).rejects.toMatchObject({ status: 422 });
  });

  it("an edit orders and describes attachments", async () => {
    const [first, second, postId] = [await uploaded(), await uploaded(), newId()];
    await attach(postId, [first.id, second.id]);
    await attach(postId, [second.id, first.id]);
    const changes = [{ id: first.id, description: "New" }];
    const described = await kith.db.transaction((tx) => kith.media.describe(tx, postId, changes));
    expect(described).toMatchObject([{ id: second.id }, ...changes]);
  });

  it("it is kept, while one that is on none goes after a day", async () => {
    const [kept, unused, postId] = [await uploaded(), await uploaded(), newId()];
    const statuses = async () => [await kith.statusOf(kept.url), await kith.statusOf(unused.url)];
    await attach(postId, [kept.id]);
    await kith.pass(DAY - HOUR);
    expect(await statuses()).toEqual([200, 200]);
    await kith.pass(2 * HOUR);
    expect(await statuses()).toEqual([200, 404]);
    await kith.db.transaction((tx) => kith.media.release(tx, postId));
    await kith.pass(DAY + HOUR);
    expect(await statuses()).toEqual([404, 404]);
  });
});

describe("profile images", () => {
  it("stay while they are on the profile, and go with the account", async () => {
    const { id } = await kith.addUser();
    const save = async () => kith.media.saveProfileImage(id, "avatar", await image());
    const [used, abandoned] = [await save(), await save()];
    const { url } = await kith.media.upload(id, { file: await image() });
    await kith.changeAccount(id, { avatar_url: used });
    await kith.pass(DAY);
    expect([await kith.statusOf(used), await kith.statusOf(abandoned)]).toEqual([200, 404]);
    await kith.db.transaction((tx) => kith.media.removeAllOf(tx, id));
    await kith.pass(0);
    expect([await kith.statusOf(used), await kith.statusOf(url)]).toEqual([404, 404]);
  });

  it("have defaults that decode", async () => {
    const size = async (url: string) =>
      (await sharp(await download(url)).toBuffer({ resolveWithObject: true })).info;
    expect(await size(kith.media.defaultAvatarUrl({ uri: "a" }))).toMatchObject({
      width: 200,
      height: 200,
    });
    expect(await size(kith.media.defaultHeaderUrl)).toMatchObject({ width: 750, height: 250 });
  });
});

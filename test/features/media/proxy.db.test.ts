import type { IncomingMessage, ServerResponse } from "node:http";
import sharp from "sharp";
import { expect, it, onTestFinished } from "vitest";
import { createNetwork } from "../../../src/activitypub/transport/network.js";
import { DAY, HOUR, MINUTE } from "../../../src/base/clock.js";
import { MAX_REMOTE_BYTES, MEBIBYTE } from "../../../src/features/media/limits.js";
import { createMedia } from "../../../src/features/media/media.js";
import { attachmentEntity } from "../../../src/http/api/entities/attachment.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { listen } from "../../http/requests/server.js";
import { bytesOf, hollowPng, image, svg, video } from "../../support/images.js";
import { NO_FFMPEG, PICTURE, record, toolsMissing } from "../../support/recordings.js";
import { startMedia } from "./fixture.js";

type Served = Blob | ((response: ServerResponse) => void);

/** Another server, which calls every file a page. */
async function startRemote(files: Record<string, Served>) {
  const requests: IncomingMessage[] = [];
  const { origin, close } = await listen(async (request, response) => {
    requests.push(request);
    const file = files[request.url?.slice(1).split("?")[0] ?? ""];
    if (typeof file === "function") return file(response);
    response.writeHead(file ? 200 : 404, { "content-type": "text/html" });
    response.end(file && (await bytesOf(file)));
  });
  onTestFinished(close);
  return { origin, requests };
}

async function start(files: Record<string, Served>, config: Partial<Config> = {}) {
  const kith = await startMedia(config);
  onTestFinished(kith.close);
  const remote = await startRemote(files);
  const link = (name: string, size?: "preview") =>
    kith.media.publicUrl(`${remote.origin}/${name}`, size);
  async function stored() {
    let total = 0;
    for await (const { size } of kith.media.storage.list("cache")) total += size;
    return total;
  }
  return { ...kith, remote, link, stored, fetched: () => remote.requests.map(({ url }) => url) };
}

it("fetches a file once for all readers, and passes on nothing about them", async () => {
  const kith = await start({ "a.png": await image(1280, 720) });
  const remoteUrl = `${kith.remote.origin}/a.png`;
  const entity = attachmentEntity({ id: "1", kind: "image", url: remoteUrl }, kith.media);
  expect(entity).toMatchObject({ url: kith.link("a.png"), remote_url: remoteUrl });
  const headers = { cookie: "reader", "user-agent": "reader", "x-forwarded-for": "reader" };
  const read = (url: unknown) => kith.send(String(url), { headers });
  const [original, preview] = await Promise.all([read(entity.url), read(entity.preview_url)]);
  expect(original.headers.get("content-type")).toBe("image/png");
  expect(await sharp(await bytesOf(preview)).metadata()).toMatchObject({ width: 640 });
  expect(await bytesOf(await read(entity.url))).toEqual(await bytesOf(original));
  expect(kith.fetched()).toEqual(["/a.png"]);
  expect(kith.remote.requests[0]?.rawHeaders).not.toContain("reader");
});

it("serves only links that it signed, which every process on the database does alike", async () => {
  const kith = await start({ a: video(), b: video() });
  const name = (link: string) => link.split("/").at(-1) ?? "";
  const forged = kith.link("a").replace(name(kith.link("a")), name(kith.link("b")));
  expect(await kith.statusOf(forged)).toBe(404);
  expect(kith.fetched()).toEqual([]);
  const jobs = { ...kith.platform.jobs, handle() {}, every() {} };
  const restarted = await createMedia({
    ...kith.platform,
    jobs,
    settings: kith.settings,
    network: createNetwork(),
  });
  expect(restarted.publicUrl(`${kith.remote.origin}/a`)).toBe(kith.link("a"));
});

it("refuses what is not media, too large or broken, and does not ask again for a while", async () => {
  const files: Record<string, Served> = {
    "drawing.png": svg(),
    page: new Blob(["<html><script>alert(1)</script>"]),
    huge: (response) =>
      response.writeHead(200, { "content-length": MAX_REMOTE_BYTES + 1 }).write("x"),
    cut: (response) => response.destroy(),
    loop: (response) => response.writeHead(302, { location: "/loop" }).end(),
    hollow: hollowPng(20_000, 20_000),
  };
  const kith = await start(files);
  const names = ["drawing.png", "page", "huge", "cut", "loop"];
  for (const name of names)
    expect([name, await kith.statusOf(kith.link(name))]).toEqual([name, 502]);
  expect((await kith.call(kith.link("huge"))).body.error).toContain(`limit of ${MAX_REMOTE_BYTES}`);
  expect(await kith.stored()).toBe(0);
  expect(await kith.statusOf(kith.link("hollow", "preview"))).toBe(422);
  expect(await kith.statusOf(kith.link("late"))).toBe(404);
  files.late = video();
  expect(await kith.statusOf(kith.link("late"))).toBe(404);
  kith.clock.advance(5 * MINUTE);
  expect(await kith.statusOf(kith.link("late"))).toBe(200);
});

it("does not reach a private address unless that is allowed", async () => {
  const kith = await start({ a: video() }, { allowPrivateNetwork: false });
  expect(await kith.statusOf(kith.link("a"))).toBe(502);
  expect(kith.fetched()).toEqual([]);
});

it("stops serving a refused host, cached or not", async () => {
  const kith = await start({ a: video() });
  expect(await kith.statusOf(kith.link("a"))).toBe(200);
  kith.media.refuseHosts((host) => host === new URL(kith.remote.origin).host);
  expect(await kith.statusOf(kith.link("a"))).toBe(403);
});

it("a host that hangs does not hold up another", async () => {
  const kith = await start({ a: video() });
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const hanging = await startRemote({ slow: (response) => released.then(() => response.end()) });
  const waiting = Array.from({ length: 30 }, (_, index) =>
    kith.statusOf(kith.media.publicUrl(`${hanging.origin}/slow?${index}`)),
  );
  await expect.poll(() => hanging.requests.length, { timeout: 30_000 }).toBe(6);
  expect(await kith.statusOf(kith.link("a"))).toBe(200);
  expect(hanging.requests).toHaveLength(6);
  release();
  await Promise.all(waiting);
});

it("stays within its size by dropping the least used, and keeps nothing past 30 days", async () => {
  const files = { a: video(), b: video(), c: video(), large: video(9 * MEBIBYTE) };
  const kith = await start(files, { mediaCacheBytes: 2500 });
  for (const name of ["a", "b", "a", "c", "a"]) {
    expect(await kith.statusOf(kith.link(name))).toBe(200);
    await kith.pass(HOUR);
  }
  expect([kith.fetched(), await kith.stored()]).toEqual([["/a", "/b", "/c"], 2000]);
  const part = await kith.send(kith.link("large"), { headers: { range: "bytes=103-106" } });
  expect([await part.text(), await kith.stored()]).toEqual(["3456", 2000]);
  await kith.pass(30 * DAY);
  expect(await kith.stored()).toBe(0);
});

it("keeps a file that is fetched again just after it was dropped", async () => {
  const kith = await start({ a: video(), b: video() }, { mediaCacheBytes: 1500 });
  for (const name of ["a", "b", "a"]) await kith.statusOf(kith.link(name));
  await kith.pass(MINUTE);
  expect([await kith.statusOf(kith.link("a")), await kith.stored()]).toEqual([200, 1000]);
  expect(kith.fetched()).toEqual(["/a", "/b", "/a"]);
});

it.skipIf(toolsMissing)(
  "a video's preview is its icon, a frame, or else a placeholder",
  async () => {
    const film = new Blob([await record("a.mp4", PICTURE)]);
    const files = { "film.mp4": film, icon: await image(30, 20), damaged: video() };
    async function widthOf(kith: Awaited<ReturnType<typeof start>>, name: string, icon?: string) {
      const [url = "", previewUrl] = [name, icon].map((at) => at && `${kith.remote.origin}/${at}`);
      const entity = attachmentEntity({ id: "1", kind: "video", url, previewUrl }, kith.media);
      const preview = await bytesOf(await kith.send(String(entity.preview_url)));
      return (await sharp(preview).metadata()).width;
    }
    const [kith, bare] = [await start(files), await start(files, NO_FFMPEG)];
    expect(await widthOf(kith, "film.mp4", "icon")).toBe(30);
    expect(kith.fetched()).toEqual(["/icon"]);
    expect(await widthOf(kith, "film.mp4")).toBe(96);
    expect([await widthOf(kith, "damaged"), await widthOf(kith, "gone")]).toEqual([640, 640]);
    expect([await widthOf(bare, "film.mp4"), bare.fetched()]).toEqual([640, []]);
  },
);

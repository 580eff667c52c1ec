import { isBlurhashValid } from "blurhash";
import sharp from "sharp";
import { describe, expect, it, onTestFinished } from "vitest";
import { countUnstripped } from "../../../src/features/media/index.js";
import { multipart } from "../../http/requests/server.js";
import {
  animation,
  bytesOf,
  image,
  SECRET_METADATA,
  sidewaysPhoto,
  video,
} from "../../support/images.js";
import {
  inspect,
  NO_FFMPEG,
  PICTURE,
  phoneVideo,
  record,
  SOUND,
  TAGS,
  toolsMissing,
} from "../../support/recordings.js";
import { settle, startServer, type TestServerOptions } from "../../support/server.js";
import { storeAsGiven } from "./fixture.js";
import { startS3 } from "./s3-server.js";

const HDR = "-color_trc arib-std-b67 -color_primaries bt2020 -colorspace bt2020nc";
const withCover = async (name: string) =>
  record(
    name,
    `${SOUND} -i cover.jpg -map 0 -map 1 -c:v copy -disposition:v attached_pic ${TAGS}`,
    {
      "cover.jpg": await bytesOf(await sidewaysPhoto()),
    },
  );
const tagged = (name: string, options: string) => () => record(name, `${options} ${TAGS}`);
const MAKERS = {
  android: () => phoneVideo("a.mp4", "-c:v libx264"),
  iphone: () =>
    phoneVideo("a.mov", `-c:v libx265 -x265-params log-level=none -pix_fmt yuv420p10le ${HDR}`),
  silent: tagged("a.mp4", PICTURE),
  odd: tagged("a.mkv", `${PICTURE} ${SOUND} -vf scale=97:65,setsar=1 -pix_fmt yuv444p -c:a flac`),
  webm: tagged("a.webm", `${PICTURE} ${SOUND} -c:v libvpx -c:a libopus`),
  ogv: tagged("a.ogv", `${PICTURE} ${SOUND}`),
  "3gp": tagged("a.3gp", `${PICTURE} ${SOUND} -c:v mpeg4 -c:a aac`),
  m4a: () => withCover("a.m4a"),
  mp3: async () => Buffer.concat([await withCover("a.mp3"), Buffer.from(SECRET_METADATA)]),
  flac: () => withCover("a.flac"),
  opus: tagged("a.opus", SOUND),
  vorbis: tagged("a.ogg", SOUND),
  wav: tagged("a.wav", SOUND),
  aac: tagged("a.aac", `${SOUND} -write_id3v2 1 -write_apetag 1`),
};
type Sample = keyof typeof MAKERS;
const made: Partial<Record<Sample, Buffer>> = {};

async function sample(name: Sample) {
  made[name] ??= await MAKERS[name]();
  expect(made[name].includes(SECRET_METADATA)).toBe(true);
  return new Blob([made[name]]);
}

const download = async (url: string) => bytesOf(await fetch(url));

/** By exiftool and a search of the bytes. It must also play to its end. */
async function expectClean(url: string) {
  const file = await download(url);
  expect(file.toString("latin1")).not.toMatch(new RegExp(`${SECRET_METADATA}|x26[45] |tmcd`));
  // exiftool does not know bare AAC.
  const tags = url.endsWith(".aac") ? "" : await inspect(file, "exiftool -a -ee file");
  expect(tags).not.toMatch(/GPS|Location|Model|2019:/);
  await inspect(file, "ffmpeg -v error -xerror -i file -f null -");
  return file;
}

async function start(config?: TestServerOptions["config"]) {
  const server = await startServer({ config });
  const alice = await server.user("alice");
  return {
    ...server,
    alice,
    upload: (file: Blob, path = "/api/v2/media", more = {}) =>
      alice.request("POST", path, multipart({ file, ...more })),
    poll: (id: string) => alice.request("GET", `/api/v1/media/${id}`),
    post: (id: string) => alice.request("POST", "/api/v1/statuses", { media_ids: [id] }),
    async stored(folder: string) {
      const keys = [];
      for await (const { key } of server.media.storage.list(folder)) keys.push(key);
      return keys;
    },
  };
}

describe.skipIf(toolsMissing)("with ffmpeg", () => {
  it.each<[Sample, number, string, string, object]>([
    ["android", 200, "video", "h264,64x96", { width: 64, height: 96, frame_rate: "10/1" }],
    ["iphone", 202, "video", "h264,64x96", { width: 64, height: 96 }],
    ["silent", 200, "gifv", "h264,96x64", { width: 96 }],
    ["odd", 202, "video", "h264,97x65", { width: 96, height: 64 }],
    ["webm", 202, "video", "h264,96x64", {}],
    ["3gp", 202, "video", "h264,96x64", {}],
    ["m4a", 200, "audio", "aac,80x40", {}],
    ["flac", 202, "audio", "mp3,80x40", {}],
    ["opus", 202, "audio", "mp3,", {}],
  ])("%s is answered %i, and becomes a clean %s", async (name, status, type, shown, original) => {
    const kith = await start();
    const first = await kith.upload(await sample(name));
    expect(first).toMatchObject({ status, body: { type } });
    await settle(kith);
    const { body } = await kith.poll(first.body.id);
    expect(body.meta.original).toMatchObject({ ...original, duration: expect.closeTo(1, 0) });
    const file = await expectClean(body.url);
    const codecs = await inspect(
      file,
      "ffprobe -show_entries stream=codec_name,pix_fmt -of csv file",
    );
    const [codec, size] = shown.split(",");
    expect(codecs).toContain(type === "audio" ? codec : `${codec},yuv420p`);
    expect(codecs.match(/^stream/gm)).toHaveLength(type === "video" ? 2 : 1);
    if (!size) return expect(body.preview_url).toBeNull();
    const preview = await download(body.preview_url);
    const { width, height } = await sharp(preview).metadata();
    expect([`${width}x${height}`, preview.includes(SECRET_METADATA)]).toEqual([size, false]);
    expect(isBlurhashValid(body.blurhash).result).toBe(true);
  });

  it("another node converts from S3, and until then nothing is served or posted", async () => {
    const s3 = await startS3();
    onTestFinished(s3.close);
    const kith = await start({ s3: s3.config });
    const { id } = (await kith.upload(await sample("iphone"))).body;
    expect(await kith.poll(id)).toMatchObject({ status: 206, body: { url: null } });
    expect((await kith.post(id)).body.error).toContain("still being converted");
    const [original] = await kith.stored("incoming");
    expect((await kith.request("GET", `/media/${original}`)).status).toBe(404);

    await settle(await startServer({ config: kith.config }));
    expect(await kith.stored("incoming")).toEqual([]);
    const { uri, media_attachments } = (await kith.post(id)).body;
    const [{ url, preview_url, blurhash }] = media_attachments;
    const frame = "ffprobe -show_entries stream=width,color_transfer:stream_side_data file";
    expect(await inspect(await download(url), frame)).toMatch(
      /width=64\ncolor_transfer=bt709\n\[\//,
    );
    const note = await kith.request("GET", uri, undefined, { accept: "application/activity+json" });
    const duration = expect.stringMatching(/^PT1[.\d]*S$/);
    expect(note.body.attachment).toMatchObject([
      {
        mediaType: "video/mp4",
        width: 64,
        height: 96,
        blurhash,
        duration,
        icon: { url: preview_url },
      },
    ]);
  });

  it("v1 waits, a thumbnail is the preview, and an animated GIF is a gifv at once", async () => {
    const kith = await start();
    const thumbnail = await image(30, 30);
    const { status, body } = await kith.upload(await sample("wav"), "/api/v1/media", { thumbnail });
    expect(status).toBe(200);
    await expectClean(body.url);
    expect(await sharp(await download(body.preview_url)).metadata()).toMatchObject({ width: 30 });
    const gif = await kith.upload(await animation("gif"));
    expect(gif).toMatchObject({ status: 200, body: { type: "gifv" } });
    expect((await kith.upload(await image(8, 8, "gif"))).body.type).toBe("image");
  });

  it("refuses with the cause, at once or when polled, and leaves no file", async () => {
    const kith = await start();
    const refusal = async (file: Blob) => (await kith.upload(file)).body.error;
    expect(await refusal(video())).toContain("file is damaged");
    const huge = await record("a.avi", "-f lavfi -i color=s=4000x2200 -frames:v 1 -c:v mjpeg");
    expect(await refusal(new Blob([huge]))).toContain("4000x2200; the limit is");
    const playlist = `ID3\x03\0\0\0\0\0\0#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\nother.ts\n`;
    expect((await kith.upload(new Blob([playlist]))).status).toBe(422);

    const long = await record("a.mp4", "-f lavfi -i testsrc=s=96x64:d=9 -g 5 -movflags faststart");
    const { id } = (await kith.upload(new Blob([long.subarray(0, long.length * 0.7)]))).body;
    const abandoned = (await kith.upload(await sample("wav"))).body;
    await kith.alice.request("DELETE", `/api/v1/media/${abandoned.id}`);
    await settle(kith);
    expect(await kith.poll(id)).toMatchObject({
      status: 422,
      body: { error: "file is cut short" },
    });
    expect((await kith.post(id)).body.error).toContain("cut short");
    await kith.alice.request("DELETE", `/api/v1/media/${id}`);
    await settle(kith);
    expect(await kith.stored("")).toEqual([]);
  });

  it("cleans an earlier version's uploads under their URLs, once it is installed", async () => {
    const kith = await start(NO_FFMPEG);
    const given = async (name: Sample, extension: string) =>
      storeAsGiven(kith, kith.alice.id, await sample(name), extension);
    await storeAsGiven(kith, kith.alice.id, video(), "mp4");
    const [mov, flac] = [await given("iphone", "mov"), await given("flac", "flac")];
    await settle(await startServer({ config: kith.config }));
    await expectClean(mov);
    expect(await countUnstripped(kith.db)).toBe(2);

    const android = await given("android", "mp4");
    const others = [
      await given("ogv", "ogv"),
      await given("mp3", "mp3"),
      await given("webm", "webm"),
    ];
    const poster = kith.media.previewUrl({ id: "1", kind: "video", url: android }) ?? "";
    const posterWidth = async () => (await sharp(await download(poster)).metadata()).width;
    const tag = async () => (await fetch(android, { method: "HEAD" })).headers.get("etag");
    const before = await tag();
    expect(await posterWidth()).toBe(640);
    await settle(await startServer({ config: { ...kith.config, ffmpegDir: undefined } }));
    for (const url of [flac, android, ...others]) await expectClean(url);
    expect([await posterWidth(), await countUnstripped(kith.db)]).toEqual([64, 1]);
    expect(await tag()).not.toBe(before);
  });
});

describe.skipIf(toolsMissing)("without ffmpeg", () => {
  it.each<[Sample, string, object]>([
    ["android", "video", { width: 64, height: 96 }],
    ["iphone", "video", { width: 64, height: 96 }],
    ["webm", "video", { width: 96 }],
    ["m4a", "audio", {}],
    ["mp3", "audio", {}],
    ["opus", "audio", {}],
    ["vorbis", "audio", {}],
    ["wav", "audio", {}],
    ["aac", "audio", {}],
  ])("%s is stripped", async (name, type, original) => {
    const kith = await start(NO_FFMPEG);
    const answer = await kith.upload(await sample(name));
    expect(answer).toMatchObject({ status: 200, body: { type, meta: { original } } });
    await expectClean(answer.body.url);
  });

  it("the rest is refused with the cause, and is not offered", async () => {
    const kith = await start(NO_FFMPEG);
    const refusal = async (file: Blob) => (await kith.upload(file)).body.error;
    expect(await refusal(await sample("flac"))).toContain("needs ffmpeg");
    const mjpeg = await record("a.mov", `${PICTURE} -c:v mjpeg`);
    expect(await refusal(new Blob([mjpeg]))).toContain("needs ffmpeg");
    const whole = await record("a.mp4", `${PICTURE} ${SOUND} -movflags faststart`);
    expect(await refusal(new Blob([whole.subarray(0, -3000)]))).toContain("damaged");
    const offered = async (server: Pick<typeof kith, "request">) =>
      (await server.request("GET", "/api/v2/instance")).text;
    expect(await offered(kith)).not.toContain("audio/flac");
    expect(await offered(await start())).toContain("audio/flac");
  });
});

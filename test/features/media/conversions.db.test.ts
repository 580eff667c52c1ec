import sharp from "sharp";
import { describe, expect, it, onTestFinished } from "vitest";
import { countUnstripped } from "../../../src/features/media/index.js";
import { video } from "../../support/images.js";
import { inspect, NO_FFMPEG, record, toolsMissing } from "../../support/recordings.js";
import { settle, startServer } from "../../support/server.js";
import { storeAsGiven } from "./fixture.js";
import { startS3 } from "./s3-server.js";
import { download, expectClean, type Sample, sample, start } from "./samples.js";

describe.skipIf(toolsMissing)("in the background", () => {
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

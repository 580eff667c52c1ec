import { isBlurhashValid } from "blurhash";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { animation, image, SECRET_METADATA } from "../../support/images.js";
import {
  inspect,
  NO_FFMPEG,
  PICTURE,
  record,
  SOUND,
  toolsMissing,
} from "../../support/recordings.js";
import { settle } from "../../support/server.js";
import { download, expectClean, type Sample, sample, start } from "./samples.js";

describe.skipIf(toolsMissing)("with ffmpeg", () => {
  it("leaves out what a trimmed video only skips, and takes HDR whose tags are incomplete", async () => {
    const kith = await start();
    const whole = await record(
      "whole.mp4",
      "-f lavfi -i testsrc=s=96x64:r=10:d=4 -pix_fmt yuv420p",
    );
    for (const file of [
      await record("trimmed.mp4", "-ss 3 -i whole.mp4 -c copy", { "whole.mp4": whole }),
      await record("hdr.mp4", `${PICTURE} -pix_fmt yuv420p -color_trc arib-std-b67`),
    ]) {
      const { id } = (await kith.upload(new Blob([file]))).body;
      await settle(kith);
      const served = await download((await kith.poll(id)).body.url);
      expect(await inspect(served, "ffprobe -show_entries stream=nb_frames -of csv file")).toMatch(
        /stream,10\b/,
      );
    }
  });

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

import { decode } from "blurhash";
import fc from "fast-check";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { KithError } from "../../../src/base/errors.js";
import { createMediaGate } from "../../../src/features/media/gate.js";
import { createImages } from "../../../src/features/media/images.js";
import { readImageFile } from "../../../src/features/media/intake.js";
import {
  animatedPng,
  animation,
  bytesOf,
  hollowPng,
  image,
  SECRET_METADATA,
  sidewaysHeic,
  sidewaysPhoto,
  svg,
} from "../../support/images.js";

const images = createImages();

async function convert(file: Blob, shape: Parameters<typeof images.convert>[1] = "original") {
  const result = await images.convert(await readImageFile(file, "file"), shape, "file");
  const bytes = Buffer.from(result.bytes);
  return { ...result, bytes, actual: await sharp(bytes).metadata() };
}

describe("converting an image", () => {
  it("makes an upright JPEG of a HEIC, in its true colours and without its metadata", async () => {
    const { bytes, actual } = await convert(sidewaysHeic());
    expect(actual).toMatchObject({ format: "jpeg", width: 64, height: 128 });
    expect(bytes.includes(SECRET_METADATA)).toBe(false);
    const corner = [...(await sharp(bytes).raw().toBuffer()).subarray(0, 3)];
    expect(corner).toEqual([200, 50, 20].map((value) => expect.closeTo(value, -1)));
    expect(await convert(sidewaysHeic(), "avatar")).toMatchObject({ width: 64, height: 64 });
    await expect(convert(sidewaysHeic().slice(0, -300))).rejects.toThrow("damaged");
  });

  it("drops the video that follows a motion photo", async () => {
    const { bytes } = await convert(new Blob([await image(9, 9, "jpeg"), "ftyp", SECRET_METADATA]));
    expect(bytes.includes(SECRET_METADATA)).toBe(false);
  });

  it("turns a photograph upright and drops its metadata", async () => {
    const photo = await sidewaysPhoto();
    expect((await bytesOf(photo)).includes(SECRET_METADATA)).toBe(true);
    const { bytes, actual, ...said } = await convert(photo);
    expect(said).toEqual({ width: 40, height: 80, extension: "jpg" });
    expect(actual).toMatchObject({ width: 40, height: 80 });
    expect(actual.exif).toBeUndefined();
    expect(bytes.includes(SECRET_METADATA)).toBe(false);
  });

  it.each(["gif", "webp"] as const)(
    "keeps an animated %s moving, but not its preview",
    async (type) => {
      const file = await animation(type);
      const moving = { format: type, pages: 3, delay: [70, 70, 70], height: 20 };
      expect((await convert(file)).actual).toMatchObject({ ...moving, width: 30 });
      expect((await convert(file, "avatar")).actual).toMatchObject({ ...moving, width: 20 });
      expect((await convert(file, "preview")).actual.pages ?? 1).toBe(1);
    },
  );

  it("keeps an animated PNG's frames, and not its comment", async () => {
    const { bytes } = await convert(animatedPng());
    expect([bytes.includes("fdAT"), bytes.includes(SECRET_METADATA)]).toEqual([true, false]);
    expect((await convert(animatedPng(), "preview")).bytes.includes("fdAT")).toBe(false);
  });

  it("writes AVIF as WebP", async () => {
    expect((await convert(await image(32, 32, "avif"))).actual.format).toBe("webp");
  });

  it.each([
    ["original", 7680, 1620, 6271, 1323],
    ["preview", 1280, 720, 640, 360],
    ["avatar", 900, 600, 400, 400],
    ["header", 3000, 1000, 1500, 500],
    ["header", 300, 100, 300, 100],
  ] as const)(
    "fits %s from %ix%i to %ix%i",
    async (shape, fromWidth, fromHeight, width, height) => {
      const { actual } = await convert(await image(fromWidth, fromHeight, "jpeg"), shape);
      expect(actual).toMatchObject({ width, height });
    },
  );

  it("makes a blurhash of the picture's colour, whatever its channels and depth", async () => {
    const red = sharp(await bytesOf(await image()));
    const cases = [
      [red.clone().toColourspace("rgb16").png(), true],
      [red.clone().toColourspace("cmyk").jpeg(), true],
      [red.clone().toColourspace("b-w").png(), false],
    ] as const;
    for (const [source, isRed] of cases) {
      const preview = await convert(new Blob([await source.toBuffer()]), "preview");
      const [r = 0, g = 0] = decode(await images.blurhash(preview), 8, 8).subarray(4 * 36);
      expect(r > g + 80).toBe(isRed);
    }
  });

  it("refuses too many pixels before decoding them", async () => {
    await expect(convert(hollowPng(10_000, 10_000))).rejects.toThrow(
      "file is 10000x10000; the limit is 52000000 pixels",
    );
  });

  it("refuses what is not an accepted image, whatever it claims", async () => {
    for (const file of [svg(), await image(8, 8, "tiff"), new Blob(["<html>"]), new Blob([])]) {
      await expect(convert(file)).rejects.toMatchObject({ code: "unsupported_media" });
    }
    await expect(convert(new Blob(["GIF", svg()]))).rejects.toMatchObject({ status: 422 });
  });

  it("gives an image or a 422 for any damaged file", async () => {
    const files = [await sidewaysPhoto(), await animation("gif"), await image(), animatedPng()];
    const samples = fc.constantFrom(...(await Promise.all(files.map(bytesOf))));
    const property = fc.asyncProperty(samples, fc.nat(), fc.boolean(), async (bytes, at, cut) => {
      const index = at % bytes.length;
      const damaged = cut ? bytes.subarray(0, index) : bytes.with(index, 1);
      const outcome = await convert(new Blob([damaged]), "preview").catch((error) => error);
      expect(outcome instanceof KithError ? outcome.status === 422 : outcome.width > 0).toBe(true);
    });
    await fc.assert(property, { seed: 1, numRuns: 80 });
  });
});

it("a gate runs a few tasks, queues a few, and refuses the rest", async () => {
  const gate = createMediaGate("tasks", { running: 1, waiting: 1 });
  const started: string[] = [];
  let fail = (_: Error) => {};
  const first = gate(() => new Promise((_, reject) => (fail = reject)));
  const second = gate(async () => started.push("second"));
  await expect(gate(async () => started.push("third"))).rejects.toMatchObject({ status: 503 });
  expect(started).toEqual([]);
  fail(new Error("failed"));
  await expect(first).rejects.toThrow("failed");
  await second;
  await gate(async () => started.push("fourth"));
  expect(started).toEqual(["second", "fourth"]);
});

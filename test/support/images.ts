import { readFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import sharp from "sharp";

export const SECRET_METADATA = "taken-at-my-home-address";

function canvas(width: number, height: number, background = "#c83214") {
  return sharp({ create: { width, height, channels: 3, background } });
}

/** A plain red picture. */
export async function image(
  width = 64,
  height = 48,
  format: "png" | "jpeg" | "webp" | "gif" | "avif" | "tiff" = "png",
) {
  const bytes = await canvas(width, height).toFormat(format).toBuffer();
  return new File([bytes], `picture.${format}`, { type: `image/${format}` });
}

/** 80x40 as stored, 40x80 when upright, with SECRET_METADATA in its Exif. */
export async function sidewaysPhoto() {
  const photo = canvas(80, 40)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Copyright: SECRET_METADATA } });
  return new Blob([await photo.jpeg().toBuffer()]);
}

/** 64x128 when upright: #c83214 above blue, stored in Display P3, with SECRET_METADATA in its Exif. */
export function sidewaysHeic() {
  return new Blob([readFileSync(new URL("sideways.heic", import.meta.url))]);
}

/** Three frames of 30x20. */
export async function animation(format: "gif" | "webp") {
  const frames = ["red", "green", "blue"].map((colour) => canvas(30, 20, colour).png().toBuffer());
  const joined = sharp(await Promise.all(frames), { join: { animated: true } });
  return new Blob([await joined.toFormat(format, { delay: [70, 70, 70] }).toBuffer()]);
}

function words(...values: number[]) {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, 4 * index);
  return bytes;
}

function greyPng(width: number, height: number, chunks: [string, ...Buffer[]][]) {
  const header = ["IHDR", words(width, height), Buffer.from([8, 0, 0, 0, 0])] as const;
  const encoded = [header, ...chunks, ["IEND"] as const].flatMap(([type, ...data]) => {
    const body = Buffer.concat([Buffer.from(type), ...data]);
    return [words(body.length - 4), body, words(crc32(body))];
  });
  return new Blob([Buffer.from("89504e470d0a1a0a", "hex"), ...encoded]);
}

/** Two frames of one pixel, with SECRET_METADATA in a comment. */
export function animatedPng() {
  const frame = (number: number) => [words(number, 1, 1, 0, 0, 0x0001000a), Buffer.alloc(2)];
  return greyPng(1, 1, [
    ["acTL", words(2, 0)],
    ["tEXt", Buffer.from(`Comment\0${SECRET_METADATA}`)],
    ["fcTL", ...frame(0)],
    ["IDAT", deflateSync(Buffer.from([0, 0]))],
    ["fcTL", ...frame(1)],
    ["fdAT", words(2), deflateSync(Buffer.from([0, 255]))],
  ]);
}

/** A tiny file that claims to be this large. */
export function hollowPng(width: number, height: number) {
  return greyPng(width, height, [["IDAT", deflateSync(Buffer.alloc(16))]]);
}

export function svg() {
  const text =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>1</script></svg>';
  return new File([text], "picture.png", { type: "image/png" });
}

/** An MP4 by its first box, followed by filler. It does not play. */
export function video(size = 1000) {
  const bytes = Buffer.alloc(size, "0123456789");
  Buffer.concat([words(20), Buffer.from("ftypisom"), words(512), Buffer.from("isom")]).copy(bytes);
  return new File([bytes], "clip.mp4", { type: "video/mp4" });
}

/** A tenth of a second of silence. */
export function audio() {
  const header =
    "524946464403000057415645666d74201000000001000100401f0000401f0000010008006461746120030000";
  return new File([Buffer.from(header, "hex"), Buffer.alloc(800, 128)], "silence.wav");
}

export async function bytesOf(source: Blob | Response) {
  return Buffer.from(await source.arrayBuffer());
}

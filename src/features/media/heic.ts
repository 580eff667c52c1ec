import { readFile } from "node:fs/promises";
import type { Metadata } from "sharp";
import type { Dimensions } from "./dimensions.js";
import { withColourProfile } from "./png.js";
import { type Run, runScript } from "./programs/run.js";
import { withScratch } from "./programs/scratch.js";

/** A HEIC photograph as an upright PNG of the wanted size. sharp can read only its headers. */
export function heicToPng(
  bytes: Uint8Array,
  { pagePrimary = 0, hasAlpha, icc }: Metadata,
  sizeFor: (size: Dimensions) => Dimensions,
  run: Run,
): Promise<Uint8Array> {
  return withScratch(bytes, async ({ input, output }) => {
    const { stdout } = await runScript("decode-heic", [input, output, `${pagePrimary}`], run);
    const size: Dimensions = JSON.parse(stdout);
    const { default: sharp } = await import("sharp");
    const image = sharp(await readFile(output), { raw: { ...size, channels: 4 } });
    if (!hasAlpha) image.removeAlpha();
    const png = await image.resize(sizeFor(size)).png({ compressionLevel: 0 }).toBuffer();
    // Phones use a wider gamut than sRGB, and their pictures look dull if that is forgotten.
    return icc ? withColourProfile(png, icc) : png;
  });
}

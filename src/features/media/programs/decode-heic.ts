// A script: decode-heic INPUT OUTPUT INDEX writes an image's upright RGBA pixels, and prints its size.
import { readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";

interface HeicDecode {
  all(input: { buffer: Uint8Array }): Promise<{ decode(): Promise<Pixels> }[]>;
}

interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

// libheif reports on standard output, which is for the result.
console.log = console.error;
const heic: HeicDecode = createRequire(import.meta.url)("heic-decode");
const [input = "", output = "", index] = process.argv.slice(2);
const image = (await heic.all({ buffer: await readFile(input) }))[Number(index)];
if (!image) throw new Error("The file has no primary image");
const { width, height, data } = await image.decode();
await writeFile(output, data);
process.stdout.write(JSON.stringify({ width, height }));

import { crc32, deflateSync } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** Length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const PICTURE_CHUNKS = new Set("IHDR PLTE tRNS gAMA cHRM sRGB acTL fcTL IDAT fdAT IEND".split(" "));

/**
 * An animated PNG without its metadata, or undefined for any other file. sharp would keep only the
 * first frame.
 */
export function stripAnimatedPng(bytes: Uint8Array): Uint8Array | undefined {
  return strip(bytes, { stills: false });
}

/** The same for any PNG. It keeps its colour profile, as its pixels are not converted. */
export function stripPng(bytes: Uint8Array): Uint8Array | undefined {
  return strip(bytes, { stills: true });
}

function strip(bytes: Uint8Array, { stills }: { stills: boolean }): Uint8Array | undefined {
  const png = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!png.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return undefined;
  const stripped = Buffer.alloc(png.length);
  let length = SIGNATURE.copy(stripped);
  let animated = false;
  for (let start = length; start + CHUNK_OVERHEAD <= png.length; ) {
    const end = start + CHUNK_OVERHEAD + png.readUInt32BE(start);
    const type = png.toString("latin1", start + 4, start + 8);
    if (type === "acTL") animated = true;
    if (type === "IDAT" && !animated && !stills) return undefined;
    if (PICTURE_CHUNKS.has(type) || (stills && type === "iCCP"))
      length += png.copy(stripped, length, start, end);
    if (type === "IEND") return stripped.subarray(0, length);
    start = end;
  }
  return undefined;
}

/** Encodes a picture whose pixels are indexes into a palette of up to 256 RGB colours. */
export function drawPng(
  width: number,
  height: number,
  palette: number[][],
  pixel: (x: number, y: number) => number,
): Uint8Array {
  const header = Buffer.from([...uint32(width), ...uint32(height), 8, 3, 0, 0, 0]);
  // Each row starts with a zero: no filter.
  const rows = Buffer.alloc((width + 1) * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) rows[y * (width + 1) + x + 1] = pixel(x, y);
  }
  return Buffer.concat([
    SIGNATURE,
    chunk("IHDR", header),
    chunk("PLTE", Buffer.from(palette.flat())),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

/** Says what the colours of a PNG that has no profile mean, without changing its pixels. */
export function withColourProfile(png: Buffer, icc: Buffer): Uint8Array {
  const afterHeader = SIGNATURE.length + CHUNK_OVERHEAD + png.readUInt32BE(SIGNATURE.length);
  const profile = chunk("iCCP", Buffer.concat([Buffer.from("icc\0\0"), deflateSync(icc)]));
  return Buffer.concat([png.subarray(0, afterHeader), profile, png.subarray(afterHeader)]);
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

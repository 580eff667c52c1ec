/** "RIFF", the length of the rest, and "WEBP". */
const FILE_HEADER = 12;
/** Type and length. */
const CHUNK_HEADER = 8;
const PICTURE_CHUNKS = new Set(["VP8X", "ICCP", "ALPH", "VP8 ", "VP8L"]);
/** In the first byte of VP8X: that there is Exif, and that there is XMP. */
const METADATA_FLAGS = 0b1100;

/** A still WebP without its metadata. Undefined if it is cut short. */
export function stripWebp(bytes: Uint8Array): Uint8Array | undefined {
  const webp = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const stripped = Buffer.alloc(webp.length);
  let length = webp.copy(stripped, 0, 0, FILE_HEADER);
  for (let start = length; start + CHUNK_HEADER < webp.length; ) {
    const type = webp.toString("latin1", start, start + 4);
    const size = webp.readUInt32LE(start + 4);
    const end = start + CHUNK_HEADER + size + (size % 2);
    if (end > webp.length) return undefined;
    const flagsAt = length + CHUNK_HEADER;
    if (PICTURE_CHUNKS.has(type)) length += webp.copy(stripped, length, start, end);
    if (type === "VP8X")
      stripped.writeUInt8(stripped.readUInt8(flagsAt) & ~METADATA_FLAGS, flagsAt);
    if (type === "VP8 " || type === "VP8L") {
      stripped.writeUInt32LE(length - CHUNK_HEADER, 4);
      return stripped.subarray(0, length);
    }
    start = end;
  }
  return undefined;
}

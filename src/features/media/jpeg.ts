const START_OF_SCAN = 0xda;
const END_OF_IMAGE = 0xd9;
const COMMENT = 0xfe;
const FIRST_APP = 0xe0;
const LAST_APP = 0xef;
const MAX_SEGMENTS = 1000;
/** The segments of applications that say how to read the colours, by their first bytes. */
const NEEDED = /^(?:ICC_PROFILE\0|Adobe)/;

/** The same picture without its metadata or anything after its end. Undefined if it is not plain. */
export function stripJpeg(image: Uint8Array): Uint8Array | undefined {
  const bytes = Buffer.from(image.buffer, image.byteOffset, image.length);
  const kept = [bytes.subarray(0, 2)];
  for (let at = 2; bytes[at] === 0xff; ) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === END_OF_IMAGE) return Buffer.concat([...kept, bytes.subarray(at, at + 2)]);
    if (marker === 0xff || at + 4 > bytes.length) return undefined;
    const headerEnd = at + 2 + bytes.readUInt16BE(at + 2);
    const end = marker === START_OF_SCAN ? endOfScan(bytes, headerEnd) : headerEnd;
    const describes = marker === COMMENT || (marker >= FIRST_APP && marker <= LAST_APP);
    if (!describes || NEEDED.test(bytes.toString("latin1", at + 4, at + 16)))
      kept.push(bytes.subarray(at, end));
    if (kept.length > MAX_SEGMENTS) return undefined;
    at = end;
  }
  return undefined;
}

/** In a scan, 0xff is followed by a zero or by one of the eight restart markers. */
function endOfScan(bytes: Buffer, start: number): number {
  for (let at = bytes.indexOf(0xff, start); at >= 0; at = bytes.indexOf(0xff, at + 2)) {
    const next = bytes[at + 1] ?? 0;
    if (next !== 0 && (next & 0xf8) !== 0xd0) return at;
  }
  return bytes.length;
}

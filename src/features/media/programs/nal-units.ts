// H.264 and H.265 carry a camera's notes in units of their own, between those of the picture.

export type NalCodec = "avc" | "hevc";

/** Slices and parameter sets. */
function isPicture(codec: NalCodec, header: number): boolean {
  return codec === "avc" ? [1, 2, 3, 4, 5, 7, 8].includes(header & 31) : (header >> 1) % 64 <= 34;
}

/** Drops every other unit from a frame. `config` is the track's avcC or hvcC record. */
export function stripFrame(codec: NalCodec, config: Buffer, frame: Buffer): Buffer {
  const lengthBytes = (config.readUInt8(codec === "avc" ? 4 : 21) & 3) + 1;
  const kept: Buffer[] = [];
  for (let start = 0, end = 0; start + lengthBytes < frame.length; start = end) {
    end = start + lengthBytes + frame.readUIntBE(start, lengthBytes);
    if (end > frame.length) throw new Error("A unit runs past its frame");
    if (isPicture(codec, frame.readUInt8(start + lengthBytes))) {
      kept.push(frame.subarray(start, end));
    }
  }
  return Buffer.concat(kept);
}

/** Drops them from an hvcC record, which lists units by type after 22 fixed bytes. */
export function stripHevcConfig(config: Buffer): Buffer {
  const kept: Buffer[] = [];
  for (let left = config.readUInt8(22), end = 23; left > 0; left--) {
    const start = end;
    end += 3;
    for (let units = config.readUInt16BE(start + 1); units > 0; units--) {
      end += 2 + config.readUInt16BE(end);
    }
    if (isPicture("hevc", config.readUInt8(start) << 1)) kept.push(config.subarray(start, end));
  }
  return Buffer.concat([config.subarray(0, 22), Buffer.of(kept.length), ...kept]);
}

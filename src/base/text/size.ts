// Sizes are bytes of JSON, which is how posts and profiles are stored and sent.

/** An entry of a list also takes a signed link or a piece of markup to show, however short it is. */
const ENTRY_BYTES = 200;

/** Past `most`, it only says that much. */
export function sizeOf(text: string, most = Infinity): number {
  return text.length > most ? text.length : Buffer.byteLength(JSON.stringify(text)) - 2;
}

export function sizeOfEntries(entries: readonly unknown[], most = Infinity): number {
  let size = 0;
  for (const entry of entries) {
    size += ENTRY_BYTES + Buffer.byteLength(JSON.stringify(entry));
    if (size > most) break;
  }
  return size;
}

/** At most the size, and known without reading any text. */
export function leastSizeOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  if (typeof value !== "object" || value === null) return 0;
  const entries = Array.isArray(value) ? value.length * ENTRY_BYTES : 0;
  return Object.values(value).reduce((sum: number, each) => sum + leastSizeOf(each), entries);
}

/** The longest start of the text that fits, never ending in half a character. */
export function fitText(text: string, bytes: number): string {
  let [end, left] = [0, bytes];
  while (end < text.length) {
    const point = text.codePointAt(end) ?? 0;
    left -= sizeOfPoint(point);
    if (left < 0) break;
    end += point > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

function sizeOfPoint(point: number): number {
  if (point === 0x22 || point === 0x5c || point === 0x0a) return 2;
  if (point < 0x80) return point < 0x20 ? 6 : 1;
  return point < 0x800 ? 2 : point <= 0xffff ? 3 : 4;
}

/** The first entries, as many as fit. */
export function fitEntries<Entry>(entries: Entry[], bytes: number): Entry[] {
  let left = bytes;
  const over = entries.findIndex((entry) => {
    left -= sizeOfEntries([entry]);
    return left < 0;
  });
  return over < 0 ? entries : entries.slice(0, over);
}

/** The size to which the largest must be cut for all to fit together; Infinity if they fit whole. */
export function fairShare(sizes: number[], total: number): number {
  if (sizes.reduce((sum, size) => sum + size, 0) <= total) return Infinity;
  let left = total;
  for (const [at, size] of [...sizes].sort((a, b) => a - b).entries()) {
    const share = Math.floor(left / (sizes.length - at));
    if (size > share) return share;
    left -= size;
  }
  return Infinity;
}

import { isUtf8 } from "node:buffer";

const BYTE_ORDER_MARKS = { efbbbf: "utf-8", feff: "utf-16be", fffe: "utf-16le" };
const IN_HEADER = /;\s*charset\s*=\s*["']?([\w.:-]+)/i;
const IN_MARKUP =
  /<(?:meta\s[^<>]{0,200}?charset|\?xml\s[^<>]{0,200}?encoding)\s*=\s*["']?([\w.:-]+)/i;
/** The standard says 1,024, and pages do not keep to it. */
const BYTES_SEARCHED = 16 * 1024;

/** A page's text, by its byte order mark, or else its header, or else its markup. */
export function decodePage(bytes: Uint8Array, contentType: string): string {
  const start = Buffer.from(bytes.subarray(0, BYTES_SEARCHED));
  const mark = start.toString("hex", 0, 3);
  const labels = [
    Object.entries(BYTE_ORDER_MARKS).find(([each]) => mark.startsWith(each))?.[1],
    IN_HEADER.exec(contentType)?.[1],
    // Markup that could be read as ASCII is not UTF-16, whatever it says.
    IN_MARKUP.exec(start.toString("latin1"))?.[1]?.replace(/^utf-?16.*/i, "utf-8"),
  ];
  for (const label of labels) {
    const text = label && tryDecode(bytes, label);
    if (text) return text;
  }
  return tryDecode(bytes, isUtf8(bytes) ? "utf-8" : "windows-1252") ?? "";
}

function tryDecode(bytes: Uint8Array, label: string): string | undefined {
  try {
    // Without `stream`, Node 20 reads windows-1252 as Latin-1, and loses its quotation marks.
    return new TextDecoder(label).decode(bytes, { stream: true });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

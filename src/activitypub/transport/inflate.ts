import { promisify } from "node:util";
import { brotliDecompress, gunzip, inflate, inflateRaw } from "node:zlib";
import { RemoteError } from "./errors.js";

type Decoder = (body: Uint8Array, options: { maxOutputLength: number }) => Promise<Uint8Array>;

const DECODERS = new Map<string, Decoder>([
  ["gzip", promisify(gunzip)],
  ["x-gzip", promisify(gunzip)],
  // Some servers leave out zlib's wrapper, whose first byte names the method, 8.
  [
    "deflate",
    (body, options) => promisify((body[0] ?? 0) % 16 === 8 ? inflate : inflateRaw)(body, options),
  ],
  ["br", promisify(brotliDecompress)],
]);

/** Past this size, a body may grow only so many times: a few kilobytes must not fill the media cache. */
const FREELY_INFLATED_BYTES = 1024 * 1024;
const MAX_GROWTH = 50;

/** Undoes a Content-Encoding. Servers put all sorts in that header, so an unknown one counts as none. */
export async function inflated(
  host: string,
  body: Uint8Array,
  encoding: string | null,
  maxBytes: number,
): Promise<Uint8Array> {
  const coding = encoding?.trim().toLowerCase() ?? "";
  const decode = DECODERS.get(coding);
  if (!decode || body.length === 0) return body;
  const limit = Math.min(maxBytes, Math.max(FREELY_INFLATED_BYTES, body.length * MAX_GROWTH));
  try {
    return await decode(body, { maxOutputLength: limit });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") {
      const message = `${host} sent what inflates to more than the limit of ${limit} bytes`;
      throw new RemoteError(502, "remote_too_large", message);
    }
    const message = `${host} sent a body that is not valid ${coding}`;
    throw new RemoteError(502, "bad_encoding", message, { cause });
  }
}

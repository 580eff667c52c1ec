import { readCavage } from "./cavage.js";
import { badSignature, type ReceivedRequest, type RequestSignature } from "./message.js";
import { readRfc9421 } from "./rfc9421.js";

const MAX_HEADER_LENGTH = 8192;

/** A request's signature of either kind; undefined if it has none, 401 if no key could save it. */
export function readSignature(request: ReceivedRequest, now: number): RequestSignature | undefined {
  const header = request.headers.get("signature");
  const input = request.headers.get("signature-input");
  if (header === null && input === null) return undefined;
  if (header === null) throw badSignature("is announced by Signature-Input, but absent");
  if (Math.max(header.length, input?.length ?? 0) > MAX_HEADER_LENGTH) {
    throw badSignature(`is over the limit of ${MAX_HEADER_LENGTH} characters`);
  }
  return input === null
    ? readCavage(request, header, now)
    : readRfc9421(request, header, input, now);
}

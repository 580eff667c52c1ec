// What draft-cavage and RFC 9421 have in common.
import type { KeyObject } from "node:crypto";
import { HOUR, MINUTE } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";

export interface ReceivedRequest {
  method: string;
  /** On the receiver's own origin, so that a request signed for another server fails. */
  url: string;
  headers: Pick<Headers, "get">;
  body?: Uint8Array;
}

export interface OutgoingRequest {
  method: string;
  url: URL;
  /** With lower-case names. All of them are signed. */
  headers: Record<string, string>;
  /** The body's SHA-256, in base64. */
  digest?: string;
}

/** A signature that is timely and covers enough. All that is left to check needs its key. */
export interface Signature {
  keyId: string;
  isBy(key: KeyObject): boolean;
}

export interface RequestSignature extends Signature {
  /** Whether a header, named in lower case, is signed. */
  covers(header: string): boolean;
}

const CLOCK_SKEW = HOUR;
const USUAL_LIFETIME = 5 * MINUTE;
const LONGEST_LIFETIME = 12 * HOUR;

export function badSignature(reason: string, cause?: unknown): KithError {
  return new KithError(401, "invalid_signature", `The HTTP signature ${reason}`, { cause });
}

export function checkTime(now: number, created: number, expires = created + USUAL_LIFETIME): void {
  if (Number.isNaN(created) || Number.isNaN(expires)) throw badSignature("has an unreadable time");
  if (created > now + CLOCK_SKEW) throw badSignature("is dated more than an hour in the future");
  if (now > Math.min(expires, created + LONGEST_LIFETIME) + CLOCK_SKEW) {
    throw badSignature("expired more than an hour ago");
  }
}

export function hasBody(request: ReceivedRequest): boolean {
  return request.method === "POST" || Boolean(request.body?.length);
}

export function signedHeader(request: ReceivedRequest, url: URL, name: string): string {
  if (!/^[a-z\d_-]{1,100}$/.test(name)) throw badSignature("covers something that is not a header");
  const value = request.headers.get(name);
  if (name === "host") {
    const defaultPort = url.protocol === "https:" ? 443 : 80;
    const isOurs = value?.toLowerCase().replace(`:${defaultPort}`, "") === url.host;
    return value && isOurs ? value : url.host;
  }
  if (value === null) throw badSignature(`covers the header ${name}, which the request lacks`);
  return value;
}

/** Header values are bytes, which Node gives and takes as Latin-1. */
export function bytesOfLines(lines: string[]): Buffer {
  return Buffer.from(lines.join("\n"), "latin1");
}

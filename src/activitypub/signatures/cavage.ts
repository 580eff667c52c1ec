// draft-cavage-http-signatures-12, which most of the fediverse speaks.
import { SECOND } from "../../base/clock.js";
import { type Algorithm, algorithmOf, signBytes, verifyBytes } from "./algorithms.js";
import { checkContentDigest, checkDigest } from "./digest.js";
import type { SigningKey } from "./keys.js";
import {
  badSignature,
  bytesOfLines,
  checkTime,
  hasBody,
  type OutgoingRequest,
  type ReceivedRequest,
  type RequestSignature,
  signedHeader,
} from "./message.js";

const TARGET = "(request-target)";
const PARAMETER = /[ \t]*([a-z]+)=(?:"([^"]*)"|([^", \t]+))[ \t]*(?:,|$)/giy;
const ALGORITHMS = new Map<string, Algorithm[]>([
  ["rsa-sha256", ["rsa-v1_5-sha256"]],
  ["rsa-sha512", ["rsa-v1_5-sha512"]],
  ["ed25519", ["ed25519"]],
  // This one leaves the choice to the key.
  ["hs2019", ["rsa-v1_5-sha256", "rsa-v1_5-sha512", "ed25519"]],
]);

/** The request's headers, with a signature and what it needs. */
export async function signCavage(
  { method, url, headers: given, digest }: OutgoingRequest,
  key: SigningKey,
  now: number,
): Promise<Record<string, string>> {
  const headers = {
    host: url.host,
    date: new Date(now).toUTCString(),
    ...(digest && { digest: `SHA-256=${digest}` }),
    ...given,
  };
  const covered = { [TARGET]: `${method.toLowerCase()} ${url.pathname}${url.search}`, ...headers };
  const lines = Object.entries(covered).map(([name, value]) => `${name}: ${value}`);
  const signature = await signBytes(bytesOfLines(lines), key.privateKey);
  const parameters = [
    `keyId="${key.id}"`,
    `algorithm="${algorithmOf(key.privateKey) === "ed25519" ? "hs2019" : "rsa-sha256"}"`,
    `headers="${Object.keys(covered).join(" ")}"`,
    `signature="${signature.toString("base64")}"`,
  ];
  return { ...headers, signature: parameters.join(",") };
}

export function readCavage(
  request: ReceivedRequest,
  header: string,
  now: number,
): RequestSignature {
  const parameters = parseParameters(header);
  const keyId = parameters.get("keyid");
  const encoded = parameters.get("signature");
  if (!keyId || !encoded) throw badSignature("needs a keyId and a signature");
  const algorithms = ALGORITHMS.get(parameters.get("algorithm")?.toLowerCase() ?? "hs2019");
  if (!algorithms) throw badSignature(`must use one of ${[...ALGORITHMS.keys()].join(", ")}`);

  const covered = (parameters.get("headers") ?? "date").toLowerCase().split(" ").filter(Boolean);
  checkCoverage(request, covered);
  // A time that is not signed could be anyone's.
  const signedTime = (name: string): number | undefined =>
    covered.includes(`(${name})`) ? Number(parameters.get(name)) * SECOND : undefined;
  const created = signedTime("created") ?? Date.parse(request.headers.get("date") ?? "");
  checkTime(now, created, signedTime("expires"));

  const url = new URL(request.url);
  const baseFor = (target: string): Buffer =>
    bytesOfLines(
      covered.map((name) => {
        if (name === TARGET) return `${name}: ${request.method.toLowerCase()} ${target}`;
        const isTime = name === "(created)" || name === "(expires)";
        return `${name}: ${isTime ? parameters.get(name.slice(1, -1)) : signedHeader(request, url, name)}`;
      }),
    );
  const bases = [baseFor(url.pathname + url.search)];
  // Older servers leave the query out.
  if (url.search) bases.push(baseFor(url.pathname));
  if (covered.includes("digest")) checkDigest(request);
  else if (covered.includes("content-digest")) checkContentDigest(request);

  const signature = Buffer.from(encoded, "base64");
  return {
    keyId,
    covers: (name) => covered.includes(name),
    isBy: (key) => bases.some((base) => verifyBytes(base, signature, key, algorithms)),
  };
}

function parseParameters(header: string): Map<string, string> {
  const text = header.replace(/^Signature /i, "");
  const parameters = new Map<string, string>();
  let read = 0;
  for (const [whole, name = "", quoted, bare = ""] of text.matchAll(PARAMETER)) {
    if (parameters.has(name.toLowerCase())) throw badSignature("repeats a parameter");
    parameters.set(name.toLowerCase(), quoted ?? bare);
    read += whole.length;
  }
  if (read < text.length) throw badSignature("is malformed");
  return parameters;
}

function checkCoverage(request: ReceivedRequest, covered: string[]): void {
  if (new Set(covered).size < covered.length) throw badSignature("covers a header twice");
  const needs = hasBody(request) ? [["digest", "content-digest"]] : [[TARGET], ["host"]];
  for (const choices of [["date", "(created)"], ...needs]) {
    if (!choices.some((name) => covered.includes(name))) {
      throw badSignature(`must cover ${choices.join(" or ")}`);
    }
  }
}

import {
  type Dictionary,
  type InnerList,
  type Item,
  isInnerList,
  parseDictionary,
  serializeInnerList,
  serializeItem,
} from "structured-headers";
import { SECOND } from "../../base/clock.js";
import { type Algorithm, algorithmOf, signBytes, verifyBytes } from "./algorithms.js";
import { checkContentDigest } from "./digest.js";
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

const ALGORITHMS: Algorithm[] = ["rsa-v1_5-sha256", "ed25519", "rsa-pss-sha512"];
const MAX_SIGNATURES = 4;

const URL_COMPONENTS = new Map<string, (url: URL) => string>([
  ["@target-uri", (url) => url.origin + url.pathname + url.search],
  ["@authority", (url) => url.host],
  ["@scheme", (url) => url.protocol.slice(0, -1)],
  ["@request-target", (url) => url.pathname + url.search],
  ["@path", (url) => url.pathname],
  ["@query", (url) => url.search || "?"],
]);

/** The request's headers, with a signature and what it needs. */
export async function signRfc9421(
  { method, url, headers: given, digest }: OutgoingRequest,
  key: SigningKey,
  now: number,
): Promise<Record<string, string>> {
  const headers: Record<string, string> = {
    date: new Date(now).toUTCString(),
    ...(digest && { "content-digest": `sha-256=:${digest}:` }),
    ...given,
  };
  const covered = ["@method", "@target-uri", "@authority", ...Object.keys(headers)];
  const input: InnerList = [
    covered.map((name) => [name, new Map()]),
    new Map<string, string | number>([
      ["created", Math.floor(now / SECOND)],
      ["keyid", key.id],
      ["alg", algorithmOf(key.privateKey)],
    ]),
  ];
  const request = {
    method,
    url: url.href,
    headers: { get: (name: string) => headers[name] ?? null },
  };
  const signature = await signBytes(signatureBase(request, input), key.privateKey);
  return {
    ...headers,
    host: url.host,
    "signature-input": `sig1=${serializeInnerList(input)}`,
    signature: `sig1=:${signature.toString("base64")}:`,
  };
}

/** Of several signatures, such as a proxy may add, the first that could authenticate the request. */
export function readRfc9421(
  request: ReceivedRequest,
  header: string,
  inputHeader: string,
  now: number,
): RequestSignature {
  const signatures = parseField(header);
  let refusal: unknown;
  for (const [label, input] of [...parseField(inputHeader)].slice(0, MAX_SIGNATURES)) {
    const [signature] = signatures.get(label) ?? [];
    if (!isInnerList(input) || !(signature instanceof ArrayBuffer)) continue;
    try {
      return readOne(request, input, new Uint8Array(signature), now);
    } catch (error) {
      refusal ??= error;
    }
  }
  throw refusal ?? badSignature("has no entry that matches Signature-Input");
}

/** The bytes that are signed (section 2.5). */
export function signatureBase(request: ReceivedRequest, input: InnerList): Buffer {
  const url = new URL(request.url);
  const names = input[0].map((component) => serializeItem(component));
  if (new Set(names).size < names.length) throw badSignature("covers a component twice");
  const lines = input[0].map((item, at) => `${names[at]}: ${componentValue(request, url, item)}`);
  return bytesOfLines([...lines, `"@signature-params": ${serializeInnerList(input)}`]);
}

function readOne(
  request: ReceivedRequest,
  input: InnerList,
  signature: Uint8Array,
  now: number,
): RequestSignature {
  const { keyid: keyId, created, expires, alg } = Object.fromEntries(input[1]);
  if (typeof keyId !== "string" || typeof created !== "number") {
    throw badSignature("needs the parameters keyid and created");
  }
  const algorithms = ALGORITHMS.filter((name) => alg === undefined || alg === name);
  if (algorithms.length === 0) throw badSignature(`must use one of ${ALGORITHMS.join(", ")}`);
  checkTime(now, created * SECOND, typeof expires === "number" ? expires * SECOND : undefined);

  const covers = (name: string): boolean => input[0].some(([covered]) => covered === name);
  const coversPath = covers("@path") && (covers("@query") || !request.url.includes("?"));
  const coversUrl = covers("@authority") && (coversPath || covers("@request-target"));
  if (!covers("@method") || !(covers("@target-uri") || coversUrl)) {
    throw badSignature("must cover @method and @target-uri");
  }
  const base = signatureBase(request, input);
  if (covers("content-digest")) checkContentDigest(request);
  else if (hasBody(request)) throw badSignature("must cover content-digest");
  return { keyId, covers, isBy: (key) => verifyBytes(base, signature, key, algorithms) };
}

function componentValue(request: ReceivedRequest, url: URL, [name, parameters]: Item): string {
  const wanted = parameters.get("name");
  if (name === "@query-param" && parameters.size === 1 && typeof wanted === "string") {
    const found = [...url.searchParams].filter(([key]) => encodeQueryPart(key) === wanted);
    if (found[0] && found.length === 1) return encodeQueryPart(found[0][1]);
    throw badSignature("covers a query parameter that is absent or repeated");
  }
  if (typeof name !== "string" || parameters.size > 0) {
    throw badSignature("covers a component in a form that is not supported");
  }
  if (name === "@method") return request.method;
  return URL_COMPONENTS.get(name)?.(url) ?? signedHeader(request, url, name);
}

function encodeQueryPart(text: string): string {
  return new URLSearchParams({ "": text }).toString().slice(1).replaceAll("+", "%20");
}

function parseField(text: string): Dictionary {
  try {
    return parseDictionary(text);
  } catch (cause) {
    throw badSignature("is malformed", cause);
  }
}

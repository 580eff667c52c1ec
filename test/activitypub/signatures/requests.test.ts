import { createPublicKey, generateKeyPairSync, sign } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { signCavage } from "../../../src/activitypub/signatures/cavage.js";
import { digestOf } from "../../../src/activitypub/signatures/digest.js";
import {
  parsePublicKey,
  publicKeysOf,
  signingKeyOf,
} from "../../../src/activitypub/signatures/keys.js";
import { fromMultibase, toMultibase } from "../../../src/activitypub/signatures/multibase.js";
import { readSignature } from "../../../src/activitypub/signatures/request.js";
import { signRfc9421 } from "../../../src/activitypub/signatures/rfc9421.js";
import { HOUR, MINUTE } from "../../../src/base/clock.js";
import { KithError } from "../../../src/base/errors.js";
import { testKeys } from "../../support/keys.js";

const NOW = Date.UTC(2026, 0, 1);
const ACTOR = "https://a.test/alice";
const url = new URL("https://b.test/inbox?page=2");
const body = Buffer.from('{"type":"Like"}');
const [pair, otherPair] = await Promise.all([testKeys(), testKeys()]);
const rsa = signingKeyOf(ACTOR, pair, "rsa");
const rsaPublic = createPublicKey(rsa.privateKey);
const outgoing = { method: "POST", url, headers: { extra: "1" }, digest: digestOf(body) };

const received = (headers: Record<string, string>, changes = {}) => ({
  method: "POST",
  url: url.href,
  body,
  headers: new Headers(headers),
  ...changes,
});

describe.each([
  ["draft-cavage", signCavage],
  ["RFC 9421", signRfc9421],
])("%s", (_, signWith) => {
  test.each(["rsa", "ed25519"] as const)("holds for the %s key that signed", async (kind) => {
    const key = signingKeyOf(ACTOR, pair, kind);
    const signature = readSignature(received(await signWith(outgoing, key, NOW)), NOW);
    expect(signature?.keyId).toBe(key.id);
    expect(signature?.isBy(createPublicKey(key.privateKey))).toBe(true);
    expect(signature?.isBy(createPublicKey(otherPair[kind]))).toBe(false);
  });

  test("fails for another server, path, query, method, header or body", async () => {
    const headers = await signWith(outgoing, rsa, NOW);
    for (const request of [
      received(headers, { url: "https://c.test/inbox?page=2" }),
      received(headers, { url: "https://b.test/other?page=2" }),
      received(headers, { url: "https://b.test/inbox?page=3" }),
      received(headers, { method: "PUT" }),
      received({ ...headers, extra: "2" }),
    ]) {
      expect(readSignature(request, NOW)?.isBy(rsaPublic)).toBe(false);
    }
    const swapped = received(headers, { body: Buffer.from("{}") });
    expect(() => readSignature(swapped, NOW)).toThrow("does not match the body");
  });

  test("holds when a proxy has rewritten Host", async () => {
    const headers = { ...(await signWith(outgoing, rsa, NOW)), host: "127.0.0.1:3000" };
    expect(readSignature(received(headers), NOW)?.isBy(rsaPublic)).toBe(true);
  });

  test("must cover the body", async () => {
    const headers = await signWith({ ...outgoing, digest: undefined }, rsa, NOW);
    expect(() => readSignature(received(headers), NOW)).toThrow(/must cover .*digest/);
  });

  test("lasts from an hour before until 65 minutes after", async () => {
    const request = received(await signWith(outgoing, rsa, NOW));
    expect(readSignature(request, NOW - HOUR)).toBeDefined();
    expect(readSignature(request, NOW + 65 * MINUTE)).toBeDefined();
    expect(() => readSignature(request, NOW - HOUR - 1)).toThrow("in the future");
    expect(() => readSignature(request, NOW + 65 * MINUTE + 1)).toThrow("expired");
  });
});

describe("other servers' draft signatures", () => {
  const date = new Date(NOW).toUTCString();
  const seconds = NOW / 1000;
  function get(covered: Record<string, string | number>, parameters = "") {
    const base = Object.entries(covered).map(([name, value]) => `${name}: ${value}`);
    const bytes = sign("sha256", Buffer.from(base.join("\n")), rsa.privateKey).toString("base64");
    const signature = `keyId="k", headers="${Object.keys(covered).join(" ")}", ${parameters}signature="${bytes}"`;
    return received({ date, signature }, { method: "GET", body: undefined });
  }
  const target = { "(request-target)": "get /inbox", host: "b.test" };

  test("may leave out the query and the algorithm", () => {
    expect(readSignature(get({ ...target, date }), NOW)?.isBy(rsaPublic)).toBe(true);
  });

  test("may set an expiry of up to 12 hours, if they sign it", () => {
    const expires = seconds + 24 * 3600;
    const times = `algorithm="hs2019",created=${seconds},expires=${expires},`;
    const signed = get({ ...target, "(created)": seconds, "(expires)": expires }, times);
    expect(readSignature(signed, NOW + 13 * HOUR)?.isBy(rsaPublic)).toBe(true);
    expect(() => readSignature(signed, NOW + 14 * HOUR)).toThrow("expired");
    expect(() => readSignature(get({ ...target, date }, times), NOW + 2 * HOUR)).toThrow("expired");
  });

  test.each([
    [target, "", "must cover date or (created)"],
    [{ date, host: "b.test" }, "", "must cover (request-target)"],
    [{ date, "(request-target)": "get /inbox" }, "", "must cover host"],
    [{ ...target, date, absent: "" }, "", "which the request lacks"],
    [{ ...target, "(created)": "" }, "", "unreadable time"],
    [{ ...target, date }, 'algorithm="hmac-sha256",', "must use one of"],
    [{ ...target, date }, 'keyId="other",', "repeats a parameter"],
  ])("are refused with the reason: %#", (covered, parameters, reason) => {
    expect(() => readSignature(get(covered, parameters), NOW)).toThrow(reason);
  });
});

test("an unsigned request has no signature", () => {
  expect(readSignature(received({}), NOW)).toBeUndefined();
});

test("of several RFC 9421 signatures, the first that covers enough is taken", async () => {
  const headers = await signRfc9421(outgoing, rsa, NOW);
  headers.signature = `proxy=:AAAA:, ${headers.signature}`;
  headers["signature-input"] = `proxy=();created=1;keyid="p", ${headers["signature-input"]}`;
  expect(readSignature(received(headers), NOW)?.isBy(rsaPublic)).toBe(true);
});

test("a malformed Content-Digest is a 400", async () => {
  const headers = { ...(await signRfc9421(outgoing, rsa, NOW)), "content-digest": "SHA-256=:" };
  expect(() => readSignature(received(headers), NOW)).toThrow(
    expect.objectContaining({ status: 400 }),
  );
});

test("any signature headers give a typed error or a value", async () => {
  const valid = [await signCavage(outgoing, rsa, NOW), await signRfc9421(outgoing, rsa, NOW)];
  const syntax = fc.constantFrom(
    ...["", " ", '"', "\\", ",", ";", "=", ":", "(", ")", "@", "%", "?1", "1.5", "1e999", "é"],
    ...["(created)", '"@query-param";name="page"', ";sf", ";created=@1", ';x=%"%ff"', "__proto__"],
    ...[";x=@999999999999999", ";x=999999999999.999", '"constructor"'],
  );
  const junk = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: syntax }),
    fc.tuple(syntax, fc.constantFrom(500, 100_000)).map(([text, times]) => text.repeat(times)),
  );
  const field = fc.constantFrom("signature", "signature-input", "digest", "content-digest", "date");
  const place = fc.oneof(fc.nat(400), fc.constant(Number.POSITIVE_INFINITY));
  const property = fc.property(
    fc.constantFrom(...valid),
    fc.array(fc.tuple(field, place, fc.nat(20), junk), { minLength: 1, maxLength: 2 }),
    (start, edits) => {
      const headers = new Map(Object.entries(start));
      for (const [name, at, cut, text] of edits) {
        const value = headers.get(name) ?? "";
        headers.set(name, value.slice(0, at) + text + value.slice(at + cut));
      }
      const request = received(
        {},
        { headers: { get: (name: string) => headers.get(name) ?? null } },
      );
      try {
        readSignature(request, NOW)?.isBy(rsaPublic);
      } catch (error) {
        expect(error).toBeInstanceOf(KithError);
        expect([400, 401]).toContain((error as KithError).status);
      }
    },
  );
  fc.assert(property, { seed: 9421, numRuns: 2000 });
});

describe("keys", () => {
  test("what an actor publishes reads back as its keys", () => {
    const { publicKey, assertionMethod } = publicKeysOf(ACTOR, pair);
    const pem = String(publicKey.publicKeyPem);
    const multibase = String(assertionMethod[0]?.publicKeyMultibase);
    expect(publicKey).toMatchObject({ id: `${ACTOR}#main-key`, owner: ACTOR });
    expect(assertionMethod).toMatchObject([{ id: `${ACTOR}#ed25519-key`, controller: ACTOR }]);
    expect(parsePublicKey(pem)?.equals(rsaPublic)).toBe(true);
    expect(parsePublicKey(pem.replaceAll("\n", " "))?.equals(rsaPublic)).toBe(true);
    expect(multibase).toMatch(/^z6Mk/);
    expect(parsePublicKey(multibase)?.equals(createPublicKey(pair.ed25519))).toBe(true);
  });

  test("weak, foreign and broken keys are of no use", () => {
    const pems = [
      generateKeyPairSync("rsa", { modulusLength: 512 }),
      generateKeyPairSync("ec", { namedCurve: "P-256" }),
    ].map(({ publicKey }) => String(publicKey.export({ type: "spki", format: "pem" })));
    for (const text of [...pems, pems[0]?.replace("MF", "AA") ?? "", pair.rsa, "z6Mk", "z0", ""]) {
      expect(parsePublicKey(text)).toBeUndefined();
    }
  });

  test("multibase keeps every byte, leading zeros too", () => {
    expect(toMultibase(Buffer.from("\0\0yes mani !"))).toBe("z117paNL19xttacUY");
    const roundTrip = fc.property(fc.nat(3), fc.uint8Array({ minLength: 1 }), (zeros, rest) => {
      const bytes = Buffer.concat([Buffer.alloc(zeros), rest]);
      expect(fromMultibase(toMultibase(bytes))).toEqual(bytes);
    });
    fc.assert(roundTrip, { seed: 58 });
  });
});

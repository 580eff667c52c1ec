import {
  createDecipheriv,
  createECDH,
  createPublicKey,
  hkdfSync,
  randomBytes,
  verify,
} from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { expect } from "vitest";
import { checkPush } from "../../support/api/check.js";

export interface Push {
  headers: IncomingHttpHeaders;
  body: Buffer;
}

const bytes = (...parts: (string | Uint8Array)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));
const hkdf = (key: Buffer, salt: Buffer, info: Buffer, length: number) =>
  Buffer.from(hkdfSync("sha256", key, salt, info, length));
const parameter = (header: unknown, name: string) =>
  Buffer.from(new RegExp(`\\b${name}=([\\w-]+)`).exec(String(header))?.[1] ?? "", "base64url");

/** The receiving end of Web Push, written from RFC 8291 and its draft 4 with Node's crypto alone. */
export function createDevice() {
  const curve = createECDH("prime256v1");
  const [own, auth] = [curve.generateKeys(), randomBytes(16)];

  function open(secret: Buffer, salt: Buffer, coding: string, context: Buffer, record: Buffer) {
    const derive = (label: string, length: number) =>
      hkdf(secret, salt, bytes(`Content-Encoding: ${label}\0`, context), length);
    const decipher = createDecipheriv("aes-128-gcm", derive(coding, 16), derive("nonce", 12));
    decipher.setAuthTag(record.subarray(-16));
    return bytes(decipher.update(record.subarray(0, -16)), decipher.final());
  }

  function standard({ body }: Push) {
    const theirs = body.subarray(21, 86);
    const info = bytes("WebPush: info\0", own, theirs);
    const secret = hkdf(curve.computeSecret(theirs), auth, info, 32);
    const padded = open(secret, body.subarray(0, 16), "aes128gcm", bytes(), body.subarray(86));
    return padded.subarray(0, padded.lastIndexOf(2));
  }

  function draft({ headers, body }: Push) {
    const theirs = parameter(headers["crypto-key"], "dh");
    const secret = hkdf(curve.computeSecret(theirs), auth, bytes("Content-Encoding: auth\0"), 32);
    const context = bytes("P-256\0", Buffer.of(0, 65), own, Buffer.of(0, 65), theirs);
    const padded = open(secret, parameter(headers.encryption, "salt"), "aesgcm", context, body);
    return padded.subarray(2 + padded.readUInt16BE());
  }

  return {
    keys: { p256dh: own.toString("base64"), auth: auth.toString("base64url") },
    /** Gives `notification_id` as its digits, which `JSON.parse` would round. */
    read(push: Push) {
      const text = String((push.headers["content-encoding"] === "aesgcm" ? draft : standard)(push));
      expect(checkPush(text)).toEqual([]);
      return {
        ...JSON.parse(text),
        notification_id: /"notification_id":(\d+)[,}]/.exec(text)?.[1],
      };
    },
  };
}

/** The claims of a push's VAPID token, if the server's key has signed it. */
export function vapidClaims({ headers }: Push, serverKey: string) {
  const [, signed, claims, signature] =
    /([\w-]+\.([\w-]+))\.([\w-]+)/.exec(headers.authorization ?? "") ?? [];
  const point = Buffer.from(serverKey, "base64url");
  const [x, y] = [point.toString("base64url", 1, 33), point.toString("base64url", 33)];
  const key = createPublicKey({ format: "jwk", key: { kty: "EC", crv: "P-256", x, y } });
  const proof = Buffer.from(signature, "base64url");
  const valid = verify("sha256", bytes(signed), { key, dsaEncoding: "ieee-p1363" }, proof);
  return valid ? JSON.parse(String(Buffer.from(claims, "base64url"))) : undefined;
}

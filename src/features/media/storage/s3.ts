import { createHash } from "node:crypto";
import { AwsClient } from "aws4fetch";
import { type Clock, MINUTE } from "../../../base/clock.js";
import type { S3Config } from "../../../platform/settings/config.js";
import { formatOfName } from "../formats.js";
import { checkKey, isKey, type Storage, storageUnavailable } from "./storage.js";

/** Until the answer starts. Its body goes at the pace of whoever is reading it. */
const ANSWER_TIMEOUT = MINUTE;
const RETRIES = 2;

/** `pathOf` is for a bucket whose names are not Kith's. */
export function createS3Storage(
  { url, ...credentials }: S3Config,
  clock: Clock,
  pathOf: (key: string) => string = checkKey,
): Storage {
  const client = new AwsClient({ ...credentials, service: "s3", retries: RETRIES });
  const bucket = url.replace(/\/+$/, "");

  /** Undefined if the file is missing. */
  async function send(path: string, init: RequestInit = {}): Promise<Response | undefined> {
    const timeout = new AbortController();
    const cancel = clock.after(ANSWER_TIMEOUT, () => timeout.abort());
    try {
      const options = { ...init, signal: timeout.signal, redirect: "manual" } as const;
      const response = await client.fetch(`${bucket}/${path}`, options);
      if (response.ok) return response;
      const code = element(await response.text(), "Code");
      const missing = code === "NoSuchKey" || init.method === "HEAD";
      if (response.status === 404 && missing) return undefined;
      throw new Error(`S3 answered ${response.status} ${code ?? ""}`);
    } catch (cause) {
      throw storageUnavailable(cause);
    } finally {
      cancel();
    }
  }

  return {
    async put(key, bytes) {
      const headers = {
        "content-type": formatOfName(key)?.mediaType ?? "application/octet-stream",
        "content-md5": createHash("md5").update(bytes).digest("base64"),
      };
      const response = await send(pathOf(key), { method: "PUT", headers, body: bytes });
      await response?.body?.cancel();
    },
    async read(key, range) {
      const headers = range && { range: `bytes=${range.start}-${range.end}` };
      return (await send(pathOf(key), { headers }))?.body ?? undefined;
    },
    async sizeOf(key) {
      const response = await send(pathOf(key), { method: "HEAD" });
      return response && Number(response.headers.get("content-length"));
    },
    async delete(key) {
      await send(pathOf(key), { method: "DELETE" });
    },
    async *list(folder) {
      const query = new URLSearchParams({ "list-type": "2" });
      if (folder) query.set("prefix", `${checkKey(folder)}/`);
      for (;;) {
        const page = (await (await send(`?${query}`))?.text()) ?? "";
        for (const entry of page.split("<Contents>").slice(1)) {
          const key = element(entry, "Key") ?? "";
          if (isKey(key)) yield { key, size: Number(element(entry, "Size")) };
        }
        const next = element(page, "NextContinuationToken");
        if (!next) return;
        query.set("continuation-token", next);
      }
    },
  };
}

/** Enough XML for S3's answers: nothing that is read from them holds an escaped character. */
function element(xml: string, name: string): string | undefined {
  return new RegExp(`<${name}>([^<]*)</${name}>`).exec(xml)?.[1];
}

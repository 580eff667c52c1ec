import { createHmac, timingSafeEqual } from "node:crypto";
import { LRUCache } from "lru-cache";
import { formatOfName } from "../formats.js";

export type MediaSize = "original" | "preview";

export interface RemoteFile {
  url: string;
  size: MediaSize;
}

/** Paths under /media/ that stand for remote files. Signed, so that the proxy is not open. */
export interface Links {
  pathOf(file: RemoteFile): string;
  /** Undefined unless `pathOf` made this path. */
  fileOf(path: string): RemoteFile | undefined;
}

const PATH = /^proxy\/(original|preview)\/([\w-]{22})\/([\w-]+)(?:\.\w+)?$/;
const REMEMBERED_CHARACTERS = 1_000_000;

export function createLinks(secret: string): Links {
  const recent = new LRUCache<string, string>({
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: (path, key) => path.length + key.length,
  });

  function sign({ url, size }: RemoteFile): string {
    return createHmac("sha256", secret).update(`${size} ${url}`).digest("base64url").slice(0, 22);
  }

  return {
    pathOf(file) {
      const key = `${file.size} ${file.url}`;
      const known = recent.get(key);
      if (known) return known;
      // Only for apps that name a download after its URL: it does not decide the type served.
      const format = formatOfName(file.url);
      const name = Buffer.from(file.url).toString("base64url") + (format ? `.${format.extension}` : "");
      const path = `proxy/${file.size}/${sign(file)}/${name}`;
      recent.set(key, path);
      return path;
    },
    fileOf(path) {
      const [, size, signature, name] = PATH.exec(path) ?? [];
      if (!signature || !name) return undefined;
      const file = { url: Buffer.from(name, "base64url").toString(), size: size as MediaSize };
      return timingSafeEqual(Buffer.from(signature), Buffer.from(sign(file))) ? file : undefined;
    },
  };
}

import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";
import { LRUCache } from "lru-cache";
import { formatOfName } from "../formats.js";

/** A poster is a video's preview: made from its icon or from itself, and always an image. */
export const MEDIA_SIZES = ["original", "preview", "poster"] as const;
export type MediaSize = (typeof MEDIA_SIZES)[number];

export interface RemoteFile {
  url: string;
  size: MediaSize;
}

/** Local URLs that stand for remote files. Signed, so that the proxy is not open. */
export interface Links {
  urlOf(remoteUrl: string, size: MediaSize): string;
  /** Undefined unless `path` is what follows the base in a URL from `urlOf`. */
  fileOf(path: string): RemoteFile | undefined;
}

const PATH = /^proxy\/(original|preview|poster)\/([\w-]{22})\/([\w-]+)(?:\.\w+)?$/;
/** For each size. A timeline asks for the same few avatars again and again. */
const REMEMBERED_CHARACTERS = 1_000_000;

export function newLinkSecret(): string {
  return randomBytes(32).toString("hex");
}

export function createLinks(base: string, secret: string): Links {
  const recent = { original: recentLinks(), preview: recentLinks(), poster: recentLinks() };

  function sign({ url, size }: RemoteFile): string {
    return createHmac("sha256", secret).update(`${size} ${url}`).digest("base64url").slice(0, 22);
  }

  return {
    urlOf(url, size) {
      const known = recent[size].get(url);
      if (known) return known;
      // Only for apps that name a download after its URL: it does not decide the type served.
      const format = size === "poster" ? undefined : formatOfName(url);
      const name = Buffer.from(url).toString("base64url") + (format ? `.${format.extension}` : "");
      const link = `${base}proxy/${size}/${sign({ url, size })}/${name}`;
      recent[size].set(url, link);
      return link;
    },
    fileOf(path) {
      const [, size, signature, name] = PATH.exec(path) ?? [];
      if (!signature || !name) return undefined;
      const file = { url: Buffer.from(name, "base64url").toString(), size: size as MediaSize };
      return timingSafeEqual(Buffer.from(signature), Buffer.from(sign(file))) ? file : undefined;
    },
  };
}

function recentLinks(): LRUCache<string, string> {
  return new LRUCache({
    maxSize: REMEMBERED_CHARACTERS,
    sizeCalculation: (link, url) => link.length + url.length,
  });
}

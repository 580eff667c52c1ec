import { createHash } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { LRUCache } from "lru-cache";
import { upTo } from "../../../base/cache-size.js";
import { MINUTE } from "../../../base/clock.js";
import { KithError, notFound } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { Platform } from "../../../platform/platform.js";
import { FORMATS, formatOfName } from "../formats.js";
import type { Images } from "../images.js";
import type { Recordings } from "../recordings/recordings.js";
import type { Store, StoredFile } from "../store.js";
import { createCache } from "./cache.js";
import type { Fetcher } from "./fetcher.js";
import { MEDIA_SIZES, type RemoteFile } from "./links.js";

export type HostCheck = (host: string) => boolean | Promise<boolean>;
export type UrlCheck = (url: string) => Promise<boolean>;

const FAILURE_MEMORY = 5 * MINUTE;
const REMEMBERED_FAILURES = 2000;

/** Other servers' files, fetched on behalf of readers so that their addresses stay here. */
export interface MediaProxy {
  open(file: RemoteFile): Promise<StoredFile | undefined>;
  refuseHosts(check: HostCheck): void;
  withhold(check: UrlCheck): void;
  /** Deletes the copies of these files, in every size. */
  forget(tx: Transaction, urls: string[]): Promise<void>;
}

interface Parts {
  store: Store;
  images: Images;
  recordings: Recordings;
  fetcher: Fetcher;
  /** The poster of a video that no picture can be had of. */
  placeholder(): StoredFile | undefined;
}

export function createProxy(
  platform: Platform,
  { store, images, recordings, fetcher, placeholder }: Parts,
): MediaProxy {
  const { clock, metrics } = platform;
  const cache = createCache(platform, store);
  const checks: HostCheck[] = [];
  const withholdings: UrlCheck[] = [];
  const opening = new Map<string, Promise<StoredFile | undefined>>();
  const failures = new LRUCache<string, { error: KithError; until: number }>(
    upTo(REMEMBERED_FAILURES),
  );
  const count = metrics.counter("kith_media_cache_total", "Look-ups of remote media", ["outcome"]);

  function open(file: RemoteFile): Promise<StoredFile | undefined> {
    const name = nameOf(file);
    const opened = opening.get(name) ?? load(name, file).finally(() => opening.delete(name));
    opening.set(name, opened);
    return opened;
  }

  async function load(name: string, file: RemoteFile): Promise<StoredFile | undefined> {
    const failure = failures.get(name);
    if (failure && failure.until > clock.now()) throw failure.error;
    const cached = await cache.find(name);
    count({ outcome: cached ? "hit" : "miss" });
    if (cached) return cached;
    try {
      if (file.size !== "original") return await makePreview(name, file);
      return await fetcher(file.url, ({ format, bytes }) =>
        cache.add(name, format.extension, bytes),
      );
    } catch (error) {
      // A 503 is trouble here, and says nothing about the file.
      if (error instanceof KithError && error.status !== 503) {
        failures.set(name, { error, until: clock.now() + FAILURE_MEMORY });
      }
      throw error;
    }
  }

  async function makePreview(
    name: string,
    { url, size }: RemoteFile,
  ): Promise<StoredFile | undefined> {
    // Without ffmpeg, fetching a whole video would be for nothing.
    if (size === "poster" && formatOfName(url)?.kind === "video" && !(await recordings.ffmpeg())) {
      return undefined;
    }
    const original = await open({ url, size: "original" });
    const format = FORMATS.find(({ mediaType }) => mediaType === original?.mediaType);
    if (!original || !format) throw notFound("Preview");
    const content = (): Promise<ReadableStream<Uint8Array>> => contentOf(original);
    const picture =
      format.kind === "image"
        ? async () => buffer(await content())
        : size === "poster" && (await recordings.frameOf(content, format.extension));
    if (!picture) throw notFound("Preview");
    const preview = await images.convert(picture, "preview", "The remote image");
    return cache.add(name, preview.extension, preview.bytes);
  }

  return {
    async open(file) {
      const host = URL.canParse(file.url) && new URL(file.url).host;
      if (!host) return undefined;
      for (const refuses of checks) {
        if (await refuses(host)) {
          throw new KithError(403, "media_refused", `This server does not show media from ${host}`);
        }
      }
      for (const withholds of withholdings) if (await withholds(file.url)) return undefined;
      if (file.size !== "poster") return open(file);
      const poster = await open(file).catch((error) => {
        if (!(error instanceof KithError)) throw error;
      });
      return poster ?? placeholder();
    },
    refuseHosts: (check) => void checks.push(check),
    withhold: (check) => void withholdings.push(check),
    forget: (tx, urls) => cache.remove(tx, urls.flatMap(namesOf)),
  };
}

/** The names under which the cache may have a file. */
export function namesOf(url: string): string[] {
  return MEDIA_SIZES.map((size) => nameOf({ url, size }));
}

function nameOf({ size, url }: RemoteFile): string {
  return createHash("sha256").update(`${size} ${url}`).digest("hex");
}

async function contentOf(file: StoredFile): Promise<ReadableStream<Uint8Array>> {
  const stream = await file.read();
  if (!stream) throw notFound("File");
  return stream;
}

import { LRUCache } from "lru-cache";
import { download } from "../../../activitypub/transport/download.js";
import { RemoteError } from "../../../activitypub/transport/errors.js";
import type { Network } from "../../../activitypub/transport/network.js";
import { upTo } from "../../../base/cache-size.js";
import { MINUTE, SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Gate } from "../../../base/gate.js";
import { detectExtension, type Format, formatOfName } from "../formats.js";
import { createMediaGate } from "../gate.js";
import { MAX_REMOTE_BYTES, MEBIBYTE } from "../limits.js";

/** Files are held in memory until they are stored: many small ones at once, or a few large. */
const SMALL = { maxBytes: 8 * MEBIBYTE, timeout: 20 * SECOND, running: 24, waiting: 1000 };
const LARGE = { maxBytes: MAX_REMOTE_BYTES, timeout: 2 * MINUTE, running: 2, waiting: 50 };
/** So that a host that hangs cannot take every turn. */
const PER_HOST = { running: 6, waiting: 200 };
const REMEMBERED_HOSTS = 1000;

/** Downloads a file and checks its content. Its turn lasts until `keep` is done with the bytes. */
export type Fetcher = <Kept>(
  url: string,
  keep: (file: { format: Format; bytes: Uint8Array }) => Promise<Kept>,
) => Promise<Kept>;

export function createFetcher(network: Network): Fetcher {
  const small = createLane(network, SMALL);
  const large = createLane(network, LARGE);
  const hosts = new LRUCache<string, Gate>({
    ...upTo(REMEMBERED_HOSTS),
    memoMethod: (host) => createMediaGate(`downloads from ${host}`, PER_HOST),
  });
  return async (url, keep) => {
    const { host } = new URL(url);
    try {
      return await hosts.memo(host)(() =>
        small(url, keep).catch((error) => {
          if (isTooLarge(error)) return large(url, keep);
          throw error;
        }),
      );
    } catch (error) {
      throw error instanceof RemoteError ? unavailable(host, error) : error;
    }
  };
}

function createLane(network: Network, limits: typeof SMALL): Fetcher {
  const gate = createMediaGate("downloads", limits);
  const { maxBytes, timeout } = limits;
  return (url, keep) =>
    gate(async () => {
      const { body } = await download(network, url, { accept: "*/*", maxBytes, timeout });
      const format = formatOfName(await detectExtension(body));
      if (format) return keep({ format, bytes: body });
      const message = "The remote file is not an image, audio or video of an accepted type";
      throw new KithError(502, "unsupported_media", message);
    });
}

function isTooLarge(error: unknown): boolean {
  return error instanceof RemoteError && error.code === "remote_too_large";
}

/** Never a 503, which would say that the trouble is here. */
function unavailable(host: string, cause: RemoteError): KithError {
  const message = isTooLarge(cause) ? cause.message : `The file could not be fetched from ${host}`;
  const status = cause.remoteStatus === 404 || cause.remoteStatus === 410 ? 404 : 502;
  return new KithError(status, "remote_media_unavailable", message, { cause });
}

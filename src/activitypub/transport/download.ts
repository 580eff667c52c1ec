import { type Clock, systemClock } from "../../base/clock.js";
import { isSuccess, RemoteError, refusalOf } from "./errors.js";
import { parseHttpUrl } from "./guard.js";
import { DEFAULT_TIMEOUT, type Network, type NetworkResponse } from "./network.js";

export interface DownloadOptions {
  accept: string;
  maxBytes: number;
  partly?: boolean;
  /** Milliseconds for all hops together. */
  timeout?: number;
  /** More headers, asked for at each hop. Throwing stops the download before that hop. */
  headers?: (url: string) => Promise<Record<string, string>>;
  /** For reading a `Retry-After` that is a date. */
  clock?: Clock;
}

/** `url` is the one that answered, after any redirects. */
export type Download = NetworkResponse & { url: string };

const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

/** GETs a URL, following redirects. Throws RemoteError for anything but a success. */
export async function download(
  network: Pick<Network, "request">,
  url: string,
  {
    accept,
    maxBytes,
    partly,
    timeout = DEFAULT_TIMEOUT,
    headers,
    clock = systemClock,
  }: DownloadOptions,
): Promise<Download> {
  const deadline = performance.now() + timeout;
  let target = parseHttpUrl(url);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    target.hash = "";
    const response = await network.request({
      url: target.href,
      method: "GET",
      headers: { accept, ...(await headers?.(target.href)) },
      maxBytes,
      partly,
      timeout: Math.max(Math.ceil(deadline - performance.now()), 1),
    });
    const { status, body } = response;
    if (isSuccess(status)) return { status, headers: response.headers, body, url: target.href };
    const location = REDIRECTS.includes(status) && response.headers.get("location");
    if (!location) throw refusalOf(target, response, clock.now());
    target = parseHttpUrl(location, target.href);
  }
  const message = `${target.host} redirected more than the limit of ${MAX_REDIRECTS} times`;
  throw new RemoteError(503, "too_many_redirects", message);
}

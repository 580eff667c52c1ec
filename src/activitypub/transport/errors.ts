import { DAY, SECOND } from "../../base/clock.js";
import { type ErrorStatus, KithError, type KithErrorOptions } from "../../base/errors.js";

export interface RemoteErrorOptions extends KithErrorOptions {
  remoteStatus?: number;
}

/** Another server could not be reached, or its answer is of no use. The message is fit to show. */
export class RemoteError extends KithError {
  override readonly name: string = "RemoteError";
  /** The HTTP status that it answered with, if it did. */
  readonly remoteStatus?: number;

  constructor(
    status: ErrorStatus,
    code: string,
    message: string,
    options: RemoteErrorOptions = {},
  ) {
    super(status, code, message, options);
    this.remoteStatus = options.remoteStatus;
  }
}

const LONGEST_RETRY_AFTER = DAY;
const PASSING_CLIENT_ERRORS = [401, 408, 429];

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

/** The error for an answer that is not a success. */
export function refusalOf(
  url: URL,
  { status, headers }: { status: number; headers: Pick<Headers, "get"> },
  now: number,
): RemoteError {
  const message = `${url.host} answered ${status}`;
  const options = { remoteStatus: status, retryAfter: delayOf(headers.get("retry-after"), now) };
  if (status === 404) return new RemoteError(404, "remote_not_found", message, options);
  if (status === 410) return new RemoteError(410, "remote_gone", message, options);
  const isClientError = status >= 400 && status < 500;
  const isFinal = isClientError ? !PASSING_CLIENT_ERRORS.includes(status) : status === 501;
  return isFinal
    ? new RemoteError(502, "remote_refused", message, options)
    : new RemoteError(503, "remote_unavailable", message, options);
}

export function isGone(error: unknown): error is KithError & { status: 410 } {
  return error instanceof KithError && error.status === 410;
}

function delayOf(retryAfter: string | null, now: number): number | undefined {
  if (retryAfter === null) return undefined;
  const delay = /^\d+$/.test(retryAfter)
    ? Number(retryAfter) * SECOND
    : Date.parse(retryAfter) - now;
  return delay > 0 ? Math.min(delay, LONGEST_RETRY_AFTER) : undefined;
}

export type ErrorStatus =
  400 | 401 | 403 | 404 | 405 | 406 | 409 | 410 | 413 | 415 | 422 | 429 | 500 | 502 | 503;

export interface KithErrorOptions {
  /** For the log only: it may hold what the caller must not see. */
  cause?: unknown;
  /** The same call may succeed later. True by default for 429 and 503. */
  retryable?: boolean;
  retryAfter?: number;
}

/** Every expected failure: a stable code, the HTTP status it maps to, and a message for the caller. */
export class KithError extends Error {
  override readonly name: string = "KithError";
  readonly status: ErrorStatus;
  readonly code: string;
  readonly retryable: boolean;
  /** How long to wait before trying again, in milliseconds from now. */
  readonly retryAfter?: number;

  constructor(status: ErrorStatus, code: string, message: string, options: KithErrorOptions = {}) {
    super(message, { cause: options.cause });
    this.status = status;
    this.code = code;
    this.retryable = options.retryable ?? (status === 429 || status === 503);
    this.retryAfter = options.retryAfter;
  }
}

export function notFound(what: string): KithError {
  return new KithError(404, "not_found", `${what} not found`);
}

export function invalid(message: string): KithError {
  return new KithError(422, "invalid", message);
}

/** Whether trying again cannot help. An unexpected error may be a passing fault, so it is not final. */
export function isFinal(error: unknown): error is KithError {
  return error instanceof KithError && !error.retryable;
}

export function retryHeaders({ retryAfter }: KithError): Record<string, string> {
  return retryAfter === undefined ? {} : { "retry-after": String(Math.ceil(retryAfter / 1000)) };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

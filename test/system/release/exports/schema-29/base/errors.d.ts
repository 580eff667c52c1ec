export type ErrorStatus = 400 | 401 | 403 | 404 | 405 | 406 | 409 | 410 | 413 | 415 | 422 | 429 | 500 | 502 | 503;
export interface KithErrorOptions {
    /** For the log only: it may hold what the caller must not see. */
    cause?: unknown;
    /** The same call may succeed later. True by default for 429 and 503. */
    retryable?: boolean;
    retryAfter?: number;
}
/** Every expected failure: a stable code, the HTTP status it maps to, and a message for the caller. */
export declare class KithError extends Error {
    readonly name: string;
    readonly status: ErrorStatus;
    readonly code: string;
    readonly retryable: boolean;
    /** How long to wait before trying again, in milliseconds from now. */
    readonly retryAfter?: number;
    constructor(status: ErrorStatus, code: string, message: string, options?: KithErrorOptions);
}
export declare function notFound(what: string): KithError;
export declare function invalid(message: string): KithError;
/** Whether trying again cannot help. An unexpected error may be a passing fault, so it is not final. */
export declare function isFinal(error: unknown): error is KithError;
export declare function retryHeaders({ retryAfter }: KithError): Record<string, string>;
export declare function messageOf(error: unknown): string;

import type { IncomingMessage } from "node:http";
import type { Context } from "hono";

/** What goes with a request beside the request itself. Routes find it in `c.env`. */
export interface Exchange {
  /** Node's own request, where there is one. It tells the client's address. */
  incoming?: IncomingMessage;
  /** Set when no route was for the request, so that an app can go on to its own. */
  unmatched?: boolean;
}

export function markUnmatched(c: Context): void {
  (c.env as Exchange).unmatched = true;
}

const slow = new WeakSet<IncomingMessage>();

/** Lifts the time limit on a request's body, for as long as it keeps arriving. */
export function allowSlowBody(c: Context): void {
  const { incoming } = c.env as Exchange;
  if (incoming) slow.add(incoming);
}

export function mayBeSlow(request: IncomingMessage): boolean {
  return slow.has(request);
}

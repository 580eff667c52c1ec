import type { Queryable } from "../../platform/database/database.js";

/** A delivery that is about to be tried. */
export interface Attempt {
  sender: string;
  inbox: string;
  host: string;
  type: string;
  objectUri: string | null;
  followersOnly: boolean;
  body: string;
}

/**
 * "hold" keeps it, and all behind it in its lane, until the lane is woken. "defer" keeps it alone,
 * until it is released. "drop" is for a server that is cut off, and "withhold" for one where nobody
 * may read it. `instead` sends it to other inboxes.
 */
export type Verdict = "send" | "hold" | "defer" | "drop" | "withhold" | { instead: string[] };

export interface DeliveryPolicy {
  /** The first verdict other than "send" stands. What is read through `on` is read once for many attempts. */
  gates: ((attempt: Attempt, on: Queryable) => Promise<Verdict>)[];
  /** Further headers to sign and send. */
  headers: ((attempt: Attempt) => Promise<Record<string, string> | undefined>)[];
  /** The bytes to send for those that were queued. */
  body(attempt: Attempt): Promise<string>;
}

export async function verdictOn(
  policy: DeliveryPolicy,
  attempt: Attempt,
  on: Queryable,
): Promise<Verdict> {
  for (const gate of policy.gates) {
    const verdict = await gate(attempt, on);
    if (verdict !== "send") return verdict;
  }
  return "send";
}

export async function headersFor(
  policy: DeliveryPolicy,
  attempt: Attempt,
): Promise<Record<string, string>> {
  const headers: Record<string, string> = {};
  for (const add of policy.headers) Object.assign(headers, await add(attempt));
  return headers;
}

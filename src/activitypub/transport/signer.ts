import { LRUCache } from "lru-cache";
import { upTo } from "../../base/cache-size.js";
import { type Clock, MINUTE } from "../../base/clock.js";
import { signCavage } from "../signatures/cavage.js";
import { digestOf } from "../signatures/digest.js";
import type { SigningKey } from "../signatures/keys.js";
import { signRfc9421 } from "../signatures/rfc9421.js";
import { isSuccess } from "./errors.js";
import { parseHttpUrl } from "./guard.js";
import type { Network, NetworkRequest, NetworkResponse } from "./network.js";

export type SignedRequest = (
  request: NetworkRequest & { body?: string },
  key: SigningKey,
) => Promise<NetworkResponse>;

/** What a host has shown of itself. */
interface Habits {
  /** It leaves the query out of what it verifies. */
  omitsQuery?: boolean;
  /** What its inboxes do with the draft's signatures. */
  draft?: "takes" | "refuses";
  /** Since when one that took them has refused them. */
  balkingSince?: number;
}

const MAX_REMEMBERED_HOSTS = 10_000;
const PREPARED_BODIES = { max: 256, maxSize: 4 * 1024 * 1024 };
/** For so long, a host that took the draft and now refuses it is thought to be in passing trouble. */
const PATIENCE = 10 * MINUTE;

const balks = ({ status }: NetworkResponse): boolean => status === 400 || status === 401;

/**
 * Sends with the draft's signature, and with RFC 9421 if the host balks. The draft always goes
 * first: Pixelfed answers 200 to RFC 9421 and drops the activity, so no 2xx shows that it is read.
 */
export function createSigner(network: Network, clock: Clock): SignedRequest {
  const hosts = new LRUCache<string, Habits>({
    ...upTo(MAX_REMEMBERED_HOSTS),
    memoMethod: () => ({}),
  });
  // One activity goes to many inboxes.
  const bodies = new LRUCache<string, { bytes: Buffer; digest: string }>({
    ...PREPARED_BODIES,
    sizeCalculation: ({ bytes }) => bytes.length + 1,
    memoMethod(text) {
      const bytes = Buffer.from(text);
      return { bytes, digest: digestOf(bytes) };
    },
  });

  return async (request, key) => {
    const url = parseHttpUrl(request.url);
    const body = request.body === undefined ? undefined : bodies.memo(request.body);
    // Proxies rewrite Accept, which would break the signature.
    const { accept, ...headers } = request.headers;
    const outgoing = { method: request.method, url, headers, digest: body?.digest };
    const habits = hosts.memo(url.host);

    async function knock(sign: typeof signCavage, omitQuery = false): Promise<NetworkResponse> {
      const covered = omitQuery
        ? { ...outgoing, url: new URL(url.origin + url.pathname) }
        : outgoing;
      const signed = await sign(covered, key, clock.now());
      if (accept) signed.accept = accept;
      return network.request({ ...request, headers: signed, body: body?.bytes });
    }

    async function knockWithDraft(): Promise<NetworkResponse> {
      const { omitsQuery = false } = habits;
      let response = await knock(signCavage, omitsQuery);
      if (url.search && balks(response)) {
        const other = await knock(signCavage, !omitsQuery);
        if (isSuccess(other.status)) habits.omitsQuery = !omitsQuery;
        if (!isRefusal(other)) response = other;
      }
      if (body && isSuccess(response.status)) {
        habits.draft = "takes";
        habits.balkingSince = undefined;
      }
      return response;
    }

    const first = await knockWithDraft();
    if (!balks(first)) return first;
    const second = await knock(signRfc9421);
    if (isRefusal(second)) return first;
    if (!body || !isSuccess(second.status) || habits.draft === "refuses") return second;

    // The refusal may have been a stray one, and what was taken since may have been thrown away.
    const third = await knockWithDraft();
    if (!balks(third)) return third;
    if (habits.draft === "takes") {
      habits.balkingSince ??= clock.now();
      if (clock.now() < habits.balkingSince + PATIENCE) return third;
    }
    habits.draft = "refuses";
    return second;
  };
}

/** Refusing a kind of signature that it never knew says nothing of why a host refused the first. */
function isRefusal(response: NetworkResponse): boolean {
  return balks(response) || response.status === 403;
}

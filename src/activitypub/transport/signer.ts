import { LRUCache } from "lru-cache";
import type { Clock } from "../../base/clock.js";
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

const MAX_REMEMBERED_HOSTS = 10_000;
const PREPARED_BODIES = { max: 256, maxSize: 4 * 1024 * 1024 };

/** Sends with the kind of signature that the host last took, and with the other if it balks. */
export function createSigner(network: Network, clock: Clock): SignedRequest {
  const rfc9421Hosts = new LRUCache<string, true>({ max: MAX_REMEMBERED_HOSTS });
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
    async function knock(rfc9421: boolean): Promise<NetworkResponse> {
      const signed = await (rfc9421 ? signRfc9421 : signCavage)(outgoing, key, clock.now());
      if (accept) signed.accept = accept;
      return network.request({ ...request, headers: signed, body: body?.bytes });
    }

    const usedRfc9421 = rfc9421Hosts.get(url.host) ?? false;
    const first = await knock(usedRfc9421);
    if (first.status !== 400 && first.status !== 401) return first;
    const second = await knock(!usedRfc9421);
    if (isSuccess(second.status)) rfc9421Hosts.set(url.host, usedRfc9421 ? undefined : true);
    // Refusing a kind of signature that it never knew says nothing of why it refused the first.
    return [400, 401, 403].includes(second.status) ? first : second;
  };
}

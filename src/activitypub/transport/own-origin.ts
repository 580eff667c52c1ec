import { RemoteError } from "./errors.js";
import { parseHttpUrl } from "./guard.js";
import type { Network } from "./network.js";

/**
 * A network that never asks this server itself, at any hop. Such a request would carry a member's
 * signature for whoever chose the URL, and its answer would be stored over the original.
 */
export function withoutOwnOrigin(network: Network, origin: string): Network {
  const placeOf = ({ hostname, port }: URL): string => `${hostname.replace(/\.$/, "")}:${port}`;
  const own = placeOf(new URL(origin));
  return {
    async request(request) {
      if (placeOf(parseHttpUrl(request.url)) !== own) return network.request(request);
      throw new RemoteError(502, "own_origin", "This server makes no requests to itself");
    },
    close: () => network.close(),
  };
}

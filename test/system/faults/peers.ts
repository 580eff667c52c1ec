import type { IncomingMessage, ServerResponse } from "node:http";
import { startPeer } from "../../support/peer.js";

type Mischief = (request: IncomingMessage, response: ServerResponse) => void;

export const MISCHIEF: Record<string, Mischief> = {
  hangs() {},
  "drips bytes"(_, response) {
    response.writeHead(200, { "content-type": "application/activity+json" });
    const drip = setInterval(() => response.write(" "), 200);
    response.on("close", () => clearInterval(drip));
  },
  "answers 429": (_, response) => response.writeHead(429, { "retry-after": "2" }).end(),
  "answers 500": (_, response) => response.writeHead(500).end(),
  "redirects in a loop": ({ url }, response) => response.writeHead(307, { location: url }).end(),
};

/** A peer that takes nothing in while it misbehaves. */
export async function startUnrulyPeer(mischief: Mischief) {
  const conduct = { misbehaving: false, spurned: 0 };
  const peer = await startPeer({
    intercept(request, response) {
      if (!conduct.misbehaving) return false;
      if (request.method === "POST") conduct.spurned++;
      mischief(request, response);
      return true;
    },
  });
  return { ...peer, conduct };
}

import { domainToASCII } from "node:url";
import type { Hono } from "hono";
import { z } from "zod";
import { SECOND } from "../../../base/clock.js";
import { namedLanguages } from "../../../base/text/language.js";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";

const MAX_PEERS_FOUND = 10;
const searchParams = z.object({ q: text.trim().toLowerCase().optional() });

/** What can be looked up about the server, beyond its description. */
export function instanceFactRoutes(app: Hono, { accounts }: Deps<"accounts">): void {
  app.get("/api/v1/peers/search", async (c) => {
    const { q } = await readParams(c, searchParams);
    if (!q) return c.json(null);
    // Only where it is needed, as it would complete "192.0" to a whole address.
    const start = /\P{ASCII}/u.test(q) ? domainToASCII(q) || q : q;
    const { peers } = await accounts.usage();
    return c.json(peers.filter((peer) => peer.startsWith(start)).slice(0, MAX_PEERS_FOUND));
  });

  app.get("/api/v1/instance/languages", (c) => c.json(namedLanguages()));

  app.get("/api/v1/instance/activity", async (c) =>
    c.json(
      (await accounts.activity()).map(({ start, posts, active, joined }) => ({
        week: String(start / SECOND),
        statuses: String(posts),
        logins: String(active),
        registrations: String(joined),
      })),
    ),
  );
}

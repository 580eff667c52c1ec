import type { Hono } from "hono";
import type { Features } from "../../features/features.js";
import { VERSION } from "../../platform/version.js";
import { PLEROMA_FEATURES } from "../features-offered.js";

const VERSIONS = ["2.0", "2.1"];
const schemaOf = (version: string): string =>
  `http://nodeinfo.diaspora.software/ns/schema/${version}`;

export function nodeInfoRoutes(
  app: Hono,
  { config, accounts }: Pick<Features, "config" | "accounts">,
): void {
  const links = VERSIONS.map((version) => ({
    rel: schemaOf(version),
    href: `${config.origin}/nodeinfo/${version}`,
  }));
  app.get("/.well-known/nodeinfo", (c) => c.json({ links }));

  for (const version of VERSIONS) {
    app.get(`/nodeinfo/${version}`, async (c) => {
      const { users, activeMonth, activeHalfYear, posts } = await accounts.usage();
      const nodeInfo = {
        version,
        software: { name: "kith", version: VERSION },
        protocols: ["activitypub"],
        features: { inbound: [], outbound: [] },
        openRegistrations: false,
        usage: {
          users: { total: users, activeMonth, activeHalfyear: activeHalfYear },
          localPosts: posts,
        },
        metadata: { nodeName: new URL(config.origin).host, features: PLEROMA_FEATURES },
      };
      return c.json(nodeInfo, 200, {
        "content-type": `application/json; profile="${schemaOf(version)}#"`,
      });
    });
  }
}

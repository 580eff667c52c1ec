import type { Hono } from "hono";
import type { JsonObject } from "../../base/json.js";
import type { Features } from "../../features/features.js";
import { MEBIBYTE } from "../../features/media/index.js";
import { type ServerState, takesSignUps } from "../../features/settings/index.js";
import type { Config } from "../../platform/settings/config.js";
import { VERSION } from "../../platform/version.js";
import { pleromaMetadata, pleromaPollLimits } from "../features-offered.js";

const VERSIONS = ["2.0", "2.1"];
const schemaOf = (version: string): string =>
  `http://nodeinfo.diaspora.software/ns/schema/${version}`;

export function nodeInfoRoutes(
  app: Hono,
  {
    config,
    accounts,
    settings,
    about,
  }: Pick<Features, "config" | "accounts" | "settings" | "about">,
): void {
  const links = VERSIONS.map((version) => ({
    rel: schemaOf(version),
    href: `${config.origin}/nodeinfo/${version}`,
  }));
  app.get("/.well-known/nodeinfo", (c) => c.json({ links }));

  for (const version of VERSIONS) {
    app.get(`/nodeinfo/${version}`, async (c) => {
      const { users, activeMonth, activeHalfYear, posts, contactId } = await accounts.usage();
      const state = await settings.state();
      const contact = await about.contact(state.values, contactId);
      const nodeInfo = {
        version,
        software: { name: "kith", version: VERSION },
        protocols: ["activitypub"],
        features: { inbound: [], outbound: [] },
        services: { inbound: [], outbound: [] },
        openRegistrations: takesSignUps(state.values),
        usage: {
          users: { total: users, activeMonth, activeHalfyear: activeHalfYear },
          localPosts: posts,
        },
        metadata: metadata(config, state, contact?.handle),
      };
      return c.json(nodeInfo, 200, {
        "content-type": `application/json; profile="${schemaOf(version)}#"`,
      });
    });
  }
}

function metadata(config: Config, { values, at }: ServerState, contact?: string): JsonObject {
  const { features, fields_limits } = pleromaMetadata(values);
  const page = (path: string, published?: number): string | null =>
    published && config.pages ? config.origin + path : null;
  const maintainer = { name: contact ? `@${contact}` : null, email: values.contact_email || null };
  return {
    nodeName: values.title,
    nodeDescription: values.description,
    // As Pleroma names them.
    features,
    postFormats: ["text/plain"],
    pollLimits: pleromaPollLimits(values),
    fieldsLimits: {
      maxFields: fields_limits.max_fields,
      nameLength: fields_limits.name_length,
      valueLength: fields_limits.value_length,
    },
    uploadLimits: {
      general: Math.max(values.image_size, values.video_size) * MEBIBYTE,
      avatar: values.image_size * MEBIBYTE,
      banner: values.image_size * MEBIBYTE,
    },
    // As Misskey does.
    maintainer,
    nodeAdmins: [maintainer],
    langs: values.languages,
    tosUrl: page("/terms-of-service", at.terms_of_service),
    privacyPolicyUrl: page("/privacy-policy", at.privacy_policy),
    disableRegistration: !takesSignUps(values),
    maxNoteTextLength: values.post_length,
  };
}

import type { Hono } from "hono";
import type { Deps } from "../deps.js";
import {
  DESCRIPTION,
  type InstanceFacts,
  instanceEntity,
  instanceV1Entity,
} from "../entities/instance.js";

// Nothing can make one of these, so an empty list is the truth.
const NONE_HERE = ["instance/rules", "announcements"];

export function instanceRoutes(
  app: Hono,
  deps: Deps<"config" | "accounts" | "media" | "notifications" | "present">,
): void {
  const { config, accounts, media, notifications, present } = deps;

  async function facts(): Promise<InstanceFacts> {
    const usage = await accounts.usage();
    const [contact] = await accounts.getMany(usage.contactId ? [usage.contactId] : []);
    return {
      origin: config.origin,
      usage,
      contact: contact ? present.briefAccount(contact) : null,
      thumbnail: media.defaultHeaderUrl,
      mediaTypes: await media.acceptedTypes(),
    };
  }

  app.get("/api/v1/instance", async (c) => c.json(instanceV1Entity(await facts())));
  app.get("/api/v2/instance", async (c) =>
    c.json(instanceEntity(await facts(), await notifications.push.vapidKey())),
  );
  app.get("/api/v1/instance/peers", async (c) => c.json((await accounts.usage()).peers));
  app.get("/api/v1/instance/translation_languages", (c) => c.json({}));
  app.get("/api/v1/instance/extended_description", (c) =>
    c.json({ updated_at: null, content: `<p>${DESCRIPTION}</p>` }),
  );

  for (const path of NONE_HERE) app.get(`/api/v1/${path}`, (c) => c.json([]));
}

import type { Hono } from "hono";
import type { Deps } from "../deps.js";
import { type InstanceFacts, instanceEntity, instanceV1Entity } from "../entities/instance.js";

export function instanceRoutes(
  app: Hono,
  deps: Deps<"config" | "accounts" | "media" | "notifications" | "present" | "settings" | "about">,
): void {
  const { config, accounts, media, notifications, present, settings, about } = deps;

  async function facts(): Promise<InstanceFacts> {
    const [usage, state] = await Promise.all([accounts.usage(), settings.state()]);
    const contact = await about.contact(state.values, usage.contactId);
    return {
      ...state,
      config,
      usage,
      contact: contact ? present.briefAccount(contact) : null,
      defaultThumbnail: media.defaultHeaderUrl,
      mediaTypes: await media.acceptedTypes(),
    };
  }

  app.get("/api/v1/instance", async (c) => c.json(instanceV1Entity(await facts())));
  app.get("/api/v2/instance", async (c) =>
    c.json(instanceEntity(await facts(), await notifications.push.vapidKey())),
  );
  app.get("/api/v1/instance/peers", async (c) => c.json((await accounts.usage()).peers));
  app.get("/api/v1/instance/translation_languages", (c) => c.json({}));
}

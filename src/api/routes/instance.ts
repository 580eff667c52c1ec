import type { Hono } from "hono";
import type { Deps } from "../deps.js";
import { type InstanceFacts, instanceEntity, instanceV1Entity } from "../entities/instance.js";

export function instanceRoutes(
  app: Hono,
  deps: Deps<"guard" | "config" | "accounts" | "media" | "notifications" | "present">,
): void {
  const { config, accounts, media, present } = deps;

  async function facts(): Promise<InstanceFacts> {
    const usage = await accounts.usage();
    const [contact] = await accounts.getMany(usage.contactId ? [usage.contactId] : []);
    return {
      origin: config.origin,
      usage,
      contact: contact ? present.briefAccount(contact) : null,
      thumbnail: media.defaultHeaderUrl,
    };
  }

  app.get("/api/v1/instance", async (c) => c.json(instanceV1Entity(await facts())));
  app.get("/api/v2/instance", async (c) => c.json(instanceEntity(await facts(), "")));
}

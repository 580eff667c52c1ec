import type { Hono } from "hono";
import { z } from "zod";
import { notFound } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { App, Auth } from "../../features/auth/index.js";
import { list, text } from "../requests/fields.js";
import type { Guard } from "../requests/guard.js";
import { readParams } from "../requests/params.js";

export interface AppRouteDeps {
  auth: Pick<Auth, "apps">;
  guard: Guard;
  /** The Web Push public key, which some apps still read from here. */
  vapidKey?: () => string | Promise<string>;
}

const registration = z.object({
  client_name: text,
  redirect_uris: list(text),
  scopes: list(text).optional(),
  website: text.optional(),
});

export function appRoutes(app: Hono, { auth, guard, vapidKey }: AppRouteDeps): void {
  /** Mastodon's Application. */
  async function appEntity(client: App): Promise<JsonObject> {
    return {
      id: client.id,
      name: client.name,
      website: client.website,
      scopes: client.scopes,
      redirect_uri: client.redirectUris.join("\n"),
      redirect_uris: client.redirectUris,
      vapid_key: await vapidKey?.(),
    };
  }

  app.post("/api/v1/apps", async (c) => {
    const params = await readParams(c, registration);
    const { app: client, clientSecret } = await auth.apps.register({
      name: params.client_name,
      // One string may hold several, a line each.
      redirectUris: params.redirect_uris.flatMap((uris) => uris.match(/\S+/g) ?? []),
      scopes: params.scopes?.join(" "),
      website: params.website,
    });
    c.header("cache-control", "no-store");
    return c.json({
      ...(await appEntity(client)),
      client_id: client.clientId,
      client_secret: clientSecret,
      client_secret_expires_at: 0,
    });
  });

  app.get("/api/v1/apps/verify_credentials", async (c) => {
    const { appId } = await guard.app(c);
    const client = appId && (await auth.apps.find(appId));
    if (!client) throw notFound("This token's app");
    return c.json(await appEntity(client));
  });
}

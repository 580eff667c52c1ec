import type { Hono } from "hono";
import { getOne } from "../../activitypub/engine/store.js";
import { textOf } from "../../activitypub/vocabulary/values.js";
import { ACTIVITY_JSON } from "../../activitypub/vocabulary/vocabulary.js";
import { KithError, notFound } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import { escapeHtml } from "../../base/text/html.js";
import type { Features } from "../../features/features.js";
import type { Config } from "../../platform/settings/config.js";
import { isOwnDomain } from "../../platform/settings/own-domain.js";

type Deps = Pick<Features, "config" | "adoption" | "accounts" | "federation">;

export function webFingerRoutes(app: Hono, deps: Deps): void {
  const template = `${deps.config.origin}/.well-known/webfinger?resource={uri}`;
  const keptHandle = rememberKeptHandle(deps);

  app.get("/.well-known/webfinger", async (c) => {
    const resource = c.req.query("resource");
    if (!resource) throw new KithError(400, "invalid", "resource is required");
    const body = JSON.stringify(await describe(deps, resource, await keptHandle()));
    return c.body(body, 200, { "content-type": "application/jrd+json" });
  });

  app.get("/.well-known/host-meta", (c) => {
    const link = `<Link rel="lrdd" template="${escapeHtml(template)}"/>`;
    const xrd = `<XRD xmlns="http://docs.oasis-open.org/ns/xri/xrd-1.0">${link}</XRD>`;
    return c.body(`<?xml version="1.0" encoding="UTF-8"?>\n${xrd}\n`, 200, {
      "content-type": "application/xrd+xml",
    });
  });

  app.get("/.well-known/host-meta.json", (c) => c.json({ links: [{ rel: "lrdd", template }] }));
}

/** An adopted server's own actor keeps the handle under which Mastodon made it known, for good. */
function rememberKeptHandle({ adoption, federation }: Deps): () => Promise<string | undefined> {
  let kept: { handle?: string } | undefined = adoption ? undefined : {};
  return async () => {
    kept ??= {
      handle: textOf((await getOne(federation.store, federation.instanceActor))?.webfinger),
    };
    return kept.handle;
  };
}

async function describe(
  { config, accounts, federation }: Deps,
  resource: string,
  kept: string | undefined,
): Promise<JsonObject> {
  const { host, hostname } = new URL(config.origin);
  const self = (href: string): JsonObject => ({ rel: "self", type: ACTIVITY_JSON, href });
  if (kept && (resource === federation.instanceActor || namesServer(config, resource, kept)))
    return { subject: `acct:${kept}`, links: [self(federation.instanceActor)] };
  if (resource === federation.instanceActor || namesServer(config, resource)) {
    // At the origin's host, so that its signatures count even while the handle domain is down.
    return { subject: `acct:${hostname}@${host}`, links: [self(federation.instanceActor)] };
  }
  const account = await accounts.find(resource, { deleted: true });
  if (!account?.local) throw notFound("Account");
  if (account.deleted) throw new KithError(410, "gone", "The account has been deleted");
  const page = {
    rel: "http://webfinger.net/rel/profile-page",
    type: "text/html",
    href: account.url,
  };
  const subscribe = {
    rel: "http://ostatus.org/schema/1.0/subscribe",
    template: `${config.origin}/authorize_interaction?uri={uri}`,
  };
  return {
    subject: `acct:${account.handle}`,
    aliases: [...new Set([account.url, account.uri])],
    links: [page, self(account.uri), ...(config.pages ? [subscribe] : [])],
  };
}

/** Servers ask for another's own actor as `domain@domain`, by whichever of its names they know. */
function namesServer(config: Config, resource: string, handle?: string): boolean {
  const [, name, domain = ""] = /^(?:acct:)?([^@]+)@([^@]+)$/.exec(resource.toLowerCase()) ?? [];
  const names = [
    new URL(config.origin).hostname,
    config.handleDomain.replace(/:\d+$/, ""),
    ...(handle?.toLowerCase().split("@", 1) ?? []),
  ];
  return names.some((each) => each === name) && isOwnDomain(config, domain);
}

import type { Hono } from "hono";
import { z } from "zod";
import { mapPage } from "../../../../base/page.js";
import { type AccountFilter, ROLE_NAMES } from "../../../../features/moderation/index.js";
import { flag, id, list, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { adminAccountEntity } from "../../entities/admin.js";
import { ROLES } from "../../entities/credentials.js";
import { unsupported } from "../../fields.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const ORIGINS = ["local", "remote"] as const;
const STATUSES = ["active", "silenced", "suspended", "pending", "disabled", "sensitized"] as const;

// The first version of the route has a flag for each origin and status, the second names them.
const filterParams = z.object({
  origin: z.enum(ORIGINS, "must be local or remote").optional(),
  status: z.enum(STATUSES, `must be one of ${STATUSES.join(", ")}`).optional(),
  local: flag,
  remote: flag,
  active: flag,
  silenced: flag,
  suspended: flag,
  pending: flag,
  disabled: flag,
  sensitized: flag,
  staff: flag,
  permissions: z.literal("staff", "must be staff").optional(),
  by_domain: text.optional(),
  username: text.optional(),
  display_name: text.optional(),
  role_ids: list(
    z.coerce
      .string()
      .refine(
        (role) => ROLE_NAMES.some((name) => ROLES[name].id === role),
        `must be ${ROLES.admin.id} for admins, ${ROLES.moderator.id} for moderators or ${ROLES.member.id} for other members`,
      ),
  ).default([]),
  email: text.optional(),
  ip: text.optional(),
  invited_by: id.optional(),
});

const reasonParams = z.object({ text: text.optional() });
const removalParams = reasonParams.extend({ message: text.optional(), report_id: id.optional() });

const TYPES = {
  none: "warn",
  disable: "disable",
  sensitive: "sensitize",
  silence: "limit",
  suspend: "suspend",
} as const;
const actionParams = z.object({
  type: z.enum(
    Object.keys(TYPES) as (keyof typeof TYPES)[],
    `must be one of ${Object.keys(TYPES).join(", ")}`,
  ),
  // Here, as in Mastodon, it is what the member is told.
  text: text.optional(),
  report_id: id.optional(),
  warning_preset_id: unsupported("this server has no warning presets"),
  send_email_notification: flag,
});

const SIMPLE_ACTIONS = {
  "/api/v1/admin/accounts/:id/enable": "enable",
  "/api/v1/admin/accounts/:id/unsensitive": "unsensitize",
  "/api/v1/admin/accounts/:id/unsilence": "unlimit",
  "/api/v1/admin/accounts/:id/unsuspend": "unsuspend",
  "/api/kith/v1/admin/accounts/:id/reinstate": "reinstate",
  "/api/kith/v1/admin/accounts/:id/grant_admin": "grantAdmin",
  "/api/kith/v1/admin/accounts/:id/revoke_admin": "revokeAdmin",
  "/api/kith/v1/admin/accounts/:id/grant_moderator": "grantModerator",
  "/api/kith/v1/admin/accounts/:id/revoke_moderator": "revokeModerator",
} as const;

export function adminAccountRoutes(app: Hono, deps: AdminDeps): void {
  const { guard, config, moderation, present } = deps;

  app.on("GET", ["/api/v1/admin/accounts", "/api/v2/admin/accounts"], async (c) => {
    await guard.staff(c, "admin:read:accounts");
    const params = await readParams(c, filterParams);
    // Unless it is told otherwise, the first version lists the active accounts of this server.
    const first = c.req.path.startsWith("/api/v1/");
    const status =
      params.status ?? STATUSES.findLast((name) => params[name]) ?? (first ? "active" : undefined);
    const origin =
      params.origin ??
      ORIGINS.findLast((name) => params[name]) ??
      (first && !params.by_domain ? "local" : undefined);
    // An applicant is not an account yet.
    if (status === "pending") return c.json([]);
    const filter: AccountFilter = {
      origin,
      status: status === "silenced" ? "limited" : status,
      roles:
        params.staff || params.permissions === "staff"
          ? ["admin", "moderator"]
          : ROLE_NAMES.filter((name) => params.role_ids.includes(ROLES[name].id)),
      domain: params.by_domain,
      email: params.email,
      ip: params.ip,
      invitedBy: params.invited_by,
      search: [params.username, params.display_name].filter(Boolean).join(" "),
    };
    const page = await moderation.accounts.list(filter, readPageQuery(c, PAGE_LIMITS));
    const entities = mapPage(page, (standing) => adminAccountEntity(standing, present));
    return pageResponse(c, config.origin, entities);
  });

  app.get("/api/v1/admin/accounts/:id", async (c) => {
    await guard.staff(c, "admin:read:accounts");
    return c.json(adminAccountEntity(await moderation.accounts.get(pathId(c)), present));
  });

  app.post("/api/v1/admin/accounts/:id/action", async (c) => {
    const { accountId: by } = await guard.staff(c, "admin:write:accounts");
    const params = await readParams(c, actionParams);
    const { account } = await moderation.accounts.get(pathId(c));
    // Another server's account cannot be told.
    const action = params.type === "none" && !account.local ? "note" : TYPES[params.type];
    await moderation.accounts[action](by, account.id, {
      message: params.text,
      reportId: params.report_id,
      notify: params.send_email_notification,
    });
    return c.json({});
  });

  app.delete("/api/v1/admin/accounts/:id", async (c) => {
    const { accountId: by } = await guard.admin(c, "admin:write:accounts");
    await moderation.accounts.delete(by, pathId(c));
    return c.json({});
  });

  for (const [path, action] of Object.entries(SIMPLE_ACTIONS)) {
    app.post(path, async (c) => {
      const { accountId: by } = await guard.staff(c, "admin:write:accounts");
      const { text: reason } = await readParams(c, reasonParams);
      const standing = await moderation.accounts[action](by, pathId(c), { reason });
      return c.json(adminAccountEntity(standing, present));
    });
  }

  app.delete("/api/kith/v1/admin/statuses/:id", async (c) => {
    const { accountId: by } = await guard.staff(c, "admin:write:accounts");
    const { text: reason, message, report_id: reportId } = await readParams(c, removalParams);
    await moderation.removePost(by, pathId(c), { reason, message, reportId });
    return c.json({});
  });
}

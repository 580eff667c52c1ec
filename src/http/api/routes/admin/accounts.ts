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
  email: unsupported("this server keeps no e-mail addresses"),
  ip: unsupported("this server keeps no IP addresses of accounts"),
  invited_by: unsupported("accounts cannot be listed by who invited them"),
});

const reasonParams = z.object({ text: text.optional() });
const actionParams = reasonParams.extend({
  type: z.enum(["none", "silence", "suspend"], "must be none, silence or suspend"),
  report_id: id.optional(),
  warning_preset_id: unsupported("this server has no warning presets"),
  send_email_notification: flag.refine(
    (send) => !send,
    "must be false: this server sends no e-mail",
  ),
});

const SIMPLE_ACTIONS = {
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
    // Kith has none of these states.
    if (status === "pending" || status === "disabled" || status === "sensitized") return c.json([]);
    const filter: AccountFilter = {
      origin,
      status: status === "silenced" ? "limited" : status,
      roles:
        params.staff || params.permissions === "staff"
          ? ["admin", "moderator"]
          : ROLE_NAMES.filter((name) => params.role_ids.includes(ROLES[name].id)),
      domain: params.by_domain,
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
    const { type, report_id: reportId, text: reason } = await readParams(c, actionParams);
    const action = ({ none: "note", silence: "limit", suspend: "suspend" } as const)[type];
    await moderation.accounts[action](by, pathId(c), { reason, reportId });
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
    await moderation.removePost(by, pathId(c), (await readParams(c, reasonParams)).text);
    return c.json({});
  });
}

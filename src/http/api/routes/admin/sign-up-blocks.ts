import type { Context, Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../../base/clock.js";
import { invalid } from "../../../../base/errors.js";
import type { JsonObject } from "../../../../base/json.js";
import { mapPage } from "../../../../base/page.js";
import type { BlockChoices, BlockKind, SignUpBlock } from "../../../../features/joining/index.js";
import { createClientAddress } from "../../../requests/client-address.js";
import { flag, integerOrNone, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import type { Deps } from "../../deps.js";
import { timeOrNull } from "../../entities/admin.js";
import { PAGE_LIMITS } from "./deps.js";

const SEVERITIES = {
  approval: "sign_up_requires_approval",
  refuse: "sign_up_block",
  no_access: "no_access",
} as const;
const EFFECTS = {
  sign_up_requires_approval: "approval",
  sign_up_block: "refuse",
  no_access: "no_access",
} as const;

const effectOf = (allowed: boolean | undefined) => (allowed ? "approval" : "refuse");

interface Collection {
  path: string;
  kind: BlockKind;
  scope: "ip_blocks" | "email_domain_blocks" | "canonical_email_blocks" | "accounts";
  /** The parameter that holds the value. */
  needs: string;
  params: z.ZodType<BlockChoices>;
  entity(block: SignUpBlock): JsonObject;
}

const IP: Collection = {
  path: "/api/v1/admin/ip_blocks",
  kind: "ip",
  scope: "ip_blocks",
  needs: "ip",
  params: z
    .object({
      ip: text.optional(),
      severity: z
        .enum(Object.values(SEVERITIES), `must be one of ${Object.values(SEVERITIES).join(", ")}`)
        .optional(),
      comment: text.optional(),
      expires_in: integerOrNone,
    })
    .transform(({ ip, severity, comment, expires_in }) => ({
      value: ip,
      effect: severity && EFFECTS[severity],
      comment,
      expiresIn: expires_in,
    })),
  entity: ({ id, value, effect, comment, createdAt, expiresAt }) => ({
    id,
    ip: value,
    severity: SEVERITIES[effect],
    comment,
    created_at: isoTime(createdAt),
    expires_at: timeOrNull(expiresAt),
  }),
};

const EMAIL_DOMAIN: Collection = {
  path: "/api/v1/admin/email_domain_blocks",
  kind: "email_domain",
  scope: "email_domain_blocks",
  needs: "domain",
  params: z
    .object({ domain: text.optional(), allow_with_approval: flag })
    .transform((given) => ({ value: given.domain, effect: effectOf(given.allow_with_approval) })),
  entity: ({ id, value, effect, createdAt }) => ({
    id,
    domain: value,
    created_at: isoTime(createdAt),
    // Refused sign-ups are not counted.
    history: [],
    allow_with_approval: effect === "approval",
  }),
};

const EMAIL: Collection = {
  path: "/api/v1/admin/canonical_email_blocks",
  kind: "email",
  scope: "canonical_email_blocks",
  needs: "email or canonical_email_hash",
  params: z
    .object({ email: text.optional(), canonical_email_hash: text.optional() })
    .transform((given) => ({ value: given.email || given.canonical_email_hash })),
  entity: ({ id, value }) => ({ id, canonical_email_hash: value }),
};

const NAME: Collection = {
  path: "/api/kith/v1/admin/username_blocks",
  kind: "name",
  scope: "accounts",
  needs: "username",
  params: z
    .object({ username: text.optional(), allow_with_approval: flag })
    .transform((given) => ({ value: given.username, effect: effectOf(given.allow_with_approval) })),
  entity: ({ id, value, effect, createdAt }) => ({
    id,
    username: value,
    created_at: isoTime(createdAt),
    allow_with_approval: effect === "approval",
  }),
};

export function signUpBlockRoutes(
  app: Hono,
  { guard, config, joining }: Deps<"guard" | "config" | "joining">,
): void {
  const { blocks } = joining;
  const clientOf = createClientAddress(config.trustedProxies);
  const choicesOf = async (c: Context, { params }: Collection): Promise<BlockChoices> => ({
    ...(await readParams(c, params)),
    from: clientOf(c)?.address,
  });

  for (const collection of [IP, EMAIL_DOMAIN, EMAIL, NAME]) {
    const { path, kind, scope, needs, entity } = collection;
    app.get(path, async (c) => {
      await guard.admin(c, `admin:read:${scope}`);
      const page = await blocks.list(kind, readPageQuery(c, PAGE_LIMITS));
      return pageResponse(c, config.origin, mapPage(page, entity));
    });
    app.get(`${path}/:id`, async (c) => {
      await guard.admin(c, `admin:read:${scope}`);
      return c.json(entity(await blocks.get(pathId(c), kind)));
    });
    app.post(path, async (c) => {
      const { accountId: by } = await guard.admin(c, `admin:write:${scope}`);
      const { value, ...choices } = await choicesOf(c, collection);
      if (!value) throw invalid(`${needs} is required`);
      if (kind === "ip" && !choices.effect) throw invalid("severity is required");
      return c.json(entity(await blocks.add(by, kind, { ...choices, value })));
    });
    app.delete(`${path}/:id`, async (c) => {
      const { accountId: by } = await guard.admin(c, `admin:write:${scope}`);
      await blocks.remove(by, (await blocks.get(pathId(c), kind)).id);
      return c.json({});
    });
  }

  app.on(["PUT", "PATCH"], `${IP.path}/:id`, async (c) => {
    const { accountId: by } = await guard.admin(c, "admin:write:ip_blocks");
    const { id } = await blocks.get(pathId(c), "ip");
    return c.json(IP.entity(await blocks.change(by, id, await choicesOf(c, IP))));
  });

  app.post(`${EMAIL.path}/test`, async (c) => {
    await guard.admin(c, "admin:read:canonical_email_blocks");
    const block = await blocks.find(
      "email",
      (await readParams(c, z.object({ email: text }))).email,
    );
    return c.json(block ? [EMAIL.entity(block)] : []);
  });
}

import type { Hono } from "hono";
import { isoTime } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { textToHtml } from "../../../base/text/compose.js";
import { SEVERITY_OF } from "../../../features/moderation/index.js";
import type { Deps } from "../deps.js";
import { ruleEntity } from "../entities/instance.js";

const PATH = "/api/v1/instance";

/** Apps expect a text always, as Mastodon has a standard one. Kith promises nothing in an admin's name. */
const NO_PRIVACY_POLICY = {
  updated_at: "2026-12-24T00:00:00Z",
  content: "<p>This server has not published a privacy policy.</p>",
};

function unpublished(what: string): KithError {
  return new KithError(404, "not_found", `This server does not publish ${what}`);
}

/** What admins publish. */
export function serverTextRoutes(
  app: Hono,
  { guard, settings, about }: Deps<"guard" | "settings" | "about">,
): void {
  app.get(`${PATH}/rules`, async (c) => c.json((await settings.read()).rules.map(ruleEntity)));

  app.get(`${PATH}/extended_description`, async (c) => {
    const text = await settings.text("extended_description");
    const content = text?.html ?? textToHtml((await settings.read()).description);
    return c.json({ updated_at: text ? isoTime(text.at) : null, content });
  });

  app.get(`${PATH}/privacy_policy`, async (c) => {
    const text = await settings.text("privacy_policy");
    return c.json(text ? { updated_at: isoTime(text.at), content: text.html } : NO_PRIVACY_POLICY);
  });

  app.on("GET", [`${PATH}/terms_of_service`, `${PATH}/terms_of_service/:date`], async (c) => {
    const text = await settings.text("terms_of_service");
    if (!text) throw unpublished("terms of service");
    const date = isoTime(text.at).slice(0, 10);
    if ((c.req.param("date") ?? date) !== date) throw unpublished("terms of service of that date");
    return c.json({
      effective_date: date,
      effective: true,
      content: text.html,
      succeeded_by: null,
    });
  });

  app.get(`${PATH}/domain_blocks`, async (c) => {
    const blocks = await about.domainBlocks({ member: (await guard.optional(c)) !== undefined });
    if (!blocks) throw unpublished("its domain blocks");
    return c.json(
      blocks.map(({ domain, digest, action, comment }) => ({
        domain,
        digest,
        severity: SEVERITY_OF[action],
        comment: comment || null,
      })),
    );
  });
}

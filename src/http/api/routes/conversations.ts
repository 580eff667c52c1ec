import type { Hono } from "hono";
import { pathId } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import type { Deps } from "../deps.js";
import { presentConversations } from "../entities/conversation.js";

export function conversationRoutes(
  app: Hono,
  {
    guard,
    config,
    timelines: { conversations },
    present,
  }: Deps<"guard" | "config" | "timelines" | "present">,
): void {
  app.get("/api/v1/conversations", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const page = await conversations.list(
      accountId,
      readPageQuery(c, { defaultLimit: 20, maxLimit: 40 }),
    );
    const items = await presentConversations(present, accountId, page.items);
    return pageResponse(c, config.origin, { ...page, items });
  });
  for (const state of ["read", "unread"]) {
    app.post(`/api/v1/conversations/:id/${state}`, async (c) => {
      const { accountId } = await guard.user(c, "write:conversations");
      const marked = await conversations.mark(accountId, pathId(c), { unread: state === "unread" });
      const [entity] = await presentConversations(present, accountId, [marked]);
      return c.json(entity);
    });
  }
  app.delete("/api/v1/conversations/:id", async (c) => {
    await conversations.delete((await guard.user(c, "write:conversations")).accountId, pathId(c));
    return c.json({});
  });
}

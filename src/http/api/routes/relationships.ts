import type { Context, Hono } from "hono";
import { z } from "zod";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Scope } from "../../../features/auth/index.js";
import type { CommandResult } from "../../../features/relationships/index.js";
import { flag, integer, list, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { relationshipEntity } from "../entities/relationship.js";
import { domainBlockRoutes } from "./domain-blocks.js";
import { relationshipListRoutes } from "./relationship-lists.js";

const followParams = z.object({
  reblogs: flag,
  hide_reblogs_for: integer.optional(),
  notify: flag,
  languages: list(text).optional(),
});
const blockParams = z.object({ reason: text.optional() });
const muteParams = blockParams.extend({
  notifications: flag,
  mentions: flag,
  duration: integer.optional(),
});
const noteParams = z.object({ comment: text.default("") });

const FOLLOWS: Scope[] = ["write:follows", "follow"];
const BLOCKS: Scope[] = ["write:blocks", "follow"];
const MUTES: Scope[] = ["write:mutes", "follow"];
const ACCOUNTS: Scope[] = ["write:accounts"];

type Command = (accountId: Id, targetId: Id, c: Context) => Promise<CommandResult>;

export function relationshipRoutes(
  app: Hono,
  deps: Deps<"guard" | "config" | "relationships" | "accounts" | "present">,
): void {
  const { guard, relationships, accounts } = deps;
  relationshipListRoutes(app, deps);
  domainBlockRoutes(app, deps);

  function post(path: string, scopes: Scope[], command: Command): void {
    app.post(`/api/v1/${path}`, async (c) => {
      const { accountId } = await guard.user(c, ...scopes);
      return c.json(relationshipEntity((await command(accountId, pathId(c), c)).relationship));
    });
  }

  /** Mastodon answers 200 to these when they are aimed at oneself, and does nothing. */
  const sparingSelf =
    (command: Command): Command =>
    async (accountId, targetId, c) => {
      try {
        return await command(accountId, targetId, c);
      } catch (error) {
        if (!(error instanceof KithError) || error.code !== "self_relationship") throw error;
        return {
          relationship: await relationships.get(accountId, targetId),
          events: [],
          activities: [],
        };
      }
    };
  const plain = (
    name: "unfollow" | "removeFollower" | "unblock" | "unmute" | "unendorse",
  ): Command => sparingSelf((accountId, targetId) => relationships[name](accountId, targetId));

  post("accounts/:id/follow", FOLLOWS, async (accountId, targetId, c) => {
    const { hide_reblogs_for: hideReblogsFor, ...options } = await readParams(c, followParams);
    // Some apps send `showing_reblogs` back with any other change, which must not make it last for ever.
    if (options.reblogs === false && hideReblogsFor === undefined) {
      const { reblogsHiddenUntil } = await relationships.get(accountId, targetId);
      if (reblogsHiddenUntil !== null) options.reblogs = undefined;
    }
    const result = await relationships.follow(accountId, targetId, { ...options, hideReblogsFor });
    const [account, target] = await accounts.getMany([accountId, targetId]);
    // Apps show the button as pressed at once where the answer can only be yes, as with Mastodon.
    const assured = !target?.locked && !account?.limited;
    const shown = assured ? { following: true, requested: false } : {};
    return { ...result, relationship: { ...result.relationship, ...shown } };
  });
  post("accounts/:id/unfollow", FOLLOWS, plain("unfollow"));
  post("accounts/:id/remove_from_followers", FOLLOWS, plain("removeFollower"));
  post("follow_requests/:id/authorize", FOLLOWS, (accountId, id) =>
    relationships.accept(accountId, id),
  );
  post("follow_requests/:id/reject", FOLLOWS, (accountId, id) =>
    relationships.reject(accountId, id),
  );

  post(
    "accounts/:id/block",
    BLOCKS,
    sparingSelf(async (accountId, id, c) =>
      relationships.block(accountId, id, await readParams(c, blockParams)),
    ),
  );
  post("accounts/:id/unblock", BLOCKS, plain("unblock"));
  post(
    "accounts/:id/mute",
    MUTES,
    sparingSelf(async (accountId, id, c) =>
      relationships.mute(accountId, id, await readParams(c, muteParams)),
    ),
  );
  post("accounts/:id/unmute", MUTES, plain("unmute"));

  post("accounts/:id/note", ACCOUNTS, async (accountId, id, c) =>
    relationships.update(accountId, id, { note: (await readParams(c, noteParams)).comment }),
  );
  for (const name of ["endorse", "pin"]) {
    post(`accounts/:id/${name}`, ACCOUNTS, (accountId, id) => relationships.endorse(accountId, id));
    post(`accounts/:id/un${name}`, ACCOUNTS, plain("unendorse"));
  }
}

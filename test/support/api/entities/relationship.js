import { z } from "zod";
import { Account } from "./account.js";
import { count, flag, id, roughTime, text, time } from "./values.js";

export const Relationship = z.object({
  id,
  following: flag,
  showing_reblogs: flag,
  notifying: flag,
  languages: z.array(text).nullable(),
  followed_by: flag,
  blocking: flag,
  blocked_by: flag,
  muting: flag,
  muting_notifications: flag,
  muting_expires_at: roughTime.nullable(),
  requested: flag,
  requested_by: flag,
  domain_blocking: flag,
  endorsed: flag,
  note: text,
});

export const FamiliarFollowers = z.object({ id, accounts: z.array(Account) });
export const DomainBlockPreview = z.object({ following_count: count, followers_count: count });

export const SeveranceEvent = DomainBlockPreview.extend({
  id,
  type: z.enum(["domain_block", "user_domain_block", "account_suspension"]),
  purged: flag,
  target_name: text,
  created_at: time,
});

/** Kith's own, on the stream `user:relationship`. */
export const RelationshipEvent = z.object({
  type: text,
  source_id: id,
  target_id: id,
  created_at: time,
});

import { z } from "zod";
import { Account } from "./account.js";
import { TrendsLink } from "./card.js";
import { Status } from "./status.js";
import { Tag } from "./timeline.js";
import { flag, id, text, time } from "./values.js";

export const Suggestion = z.object({
  source: z.enum(["staff", "past_interactions", "global"]),
  sources: z
    .array(
      z.enum([
        "featured",
        "most_followed",
        "most_interactions",
        "similar_to_recently_followed",
        "friends_of_friends",
      ]),
    )
    .min(1),
  account: Account,
});

export const AdminTag = Tag.extend({
  id,
  trendable: flag,
  usable: flag,
  listable: flag,
  requires_review: flag,
});
export const AdminTrendsStatus = Status.extend({ requires_review: flag });
/** Mastodon gives this id, and a publisher's, as a number. */
export const AdminTrendsLink = TrendsLink.extend({ id: id.or(z.int()), requires_review: flag });
export const AdminPublisher = z.object({
  id: id.or(z.int()),
  domain: text,
  trendable: flag.nullable(),
  reviewed_at: time.nullable(),
  requested_review_at: time.nullable(),
  requires_review: flag,
});

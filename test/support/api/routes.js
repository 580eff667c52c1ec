import { z } from "zod";
import * as e from "./entities/index.js";

/** For an answer that is not JSON. */
export const PLAIN_TEXT = Symbol("plain text");
export const EVENT_STREAM = Symbol("server-sent events");

/** What each route answers with when it succeeds. `a|b` stands for either, in a method or a segment. */
const TABLE = {
  "POST /oauth/token": e.Token,
  "POST /oauth/revoke": e.Empty,
  "GET /.well-known/oauth-authorization-server": e.OAuthMetadata,
  "POST v1/apps": e.CredentialApplication,
  "GET v1/apps/verify_credentials": e.Application,

  "GET v1/instance": e.InstanceV1,
  "GET v2/instance": e.Instance,
  "GET v1/instance/peers": z.array(e.text),
  "GET v1/instance/rules": z.array(e.Rule),
  "GET v1/instance/extended_description": e.ExtendedDescription,
  "GET v1/instance/translation_languages": e.TranslationLanguages,
  "GET v1/custom_emojis": z.array(e.CustomEmoji),
  "GET v1/announcements|scheduled_statuses": e.NoneYet,

  "GET v2/search": e.Search,
  "GET v1/trends": z.array(e.Tag),
  "GET v1/trends/tags": z.array(e.Tag),
  "GET v1/trends/statuses": z.array(e.Status),
  "GET v1/trends/links": z.array(e.TrendsLink),
  "GET v1/suggestions": z.array(e.Account),
  "GET v2/suggestions": z.array(e.Suggestion),
  "DELETE v1/suggestions/:id": e.Empty,
  "GET v1/directory": z.array(e.Account),
  "GET v1/timelines/link": z.array(e.Status),
  "GET /api/oembed": e.OEmbed,
  "GET v1/admin/trends/tags": z.array(e.AdminTag),
  "POST v1/admin/trends/tags/:id/approve|reject": e.AdminTag,
  "GET v1/admin/trends/statuses": z.array(e.AdminTrendsStatus),
  "POST v1/admin/trends/statuses/:id/approve|reject": e.AdminTrendsStatus,
  "GET v1/admin/trends/links": z.array(e.AdminTrendsLink),
  "POST v1/admin/trends/links/:id/approve|reject": e.AdminTrendsLink,
  "GET v1/admin/trends/links/publishers": z.array(e.AdminPublisher),
  "POST v1/admin/trends/links/publishers/:id/approve|reject": e.AdminPublisher,

  "GET v1/accounts": z.array(e.Account),
  "GET v1/accounts/search": z.array(e.Account),
  "GET v1/accounts/lookup|:id": e.Account,
  "GET v1/accounts/verify_credentials": e.CredentialAccount,
  "PATCH v1/accounts/update_credentials": e.CredentialAccount,
  "DELETE v1/profile/avatar|header": e.CredentialAccount,
  "GET v1/preferences": e.Preferences,

  "GET v1/accounts/relationships": z.array(e.Relationship),
  "GET v1/accounts/familiar_followers": z.array(e.FamiliarFollowers),
  "GET v1/accounts/:id/followers|following|endorsements": z.array(e.Account),
  "GET v1/endorsements|follow_requests|blocks": z.array(e.Account),
  "GET v1/mutes": z.array(e.MutedAccount),
  "POST v1/accounts/:id/follow|unfollow|remove_from_followers|note": e.Relationship,
  "POST v1/accounts/:id/block|unblock|mute|unmute|endorse|unendorse|pin|unpin": e.Relationship,
  "POST v1/follow_requests/:id/authorize|reject": e.Relationship,
  "GET v1/domain_blocks": z.array(e.text),
  "GET v1/domain_blocks/preview": e.DomainBlockPreview,
  "POST|DELETE v1/domain_blocks": e.Empty,

  "GET v1/statuses": z.array(e.Status),
  "POST v1/statuses": e.Status,
  "GET|PUT|PATCH v1/statuses/:id": e.Status,
  "DELETE v1/statuses/:id": e.DeletedStatus,
  "GET v1/statuses/:id/context": e.Context,
  "GET v1/statuses/:id/history": z.array(e.StatusEdit),
  "GET v1/statuses/:id/source": e.StatusSource,
  "GET v1/statuses/:id/favourited_by|reblogged_by": z.array(e.Account),
  "POST v1/statuses/:id/favourite|unfavourite|reblog|unreblog": e.Status,
  "POST v1/statuses/:id/bookmark|unbookmark|pin|unpin|mute|unmute": e.Status,
  "GET v1/polls/:id": e.Poll,
  "POST v1/polls/:id/votes": e.Poll,
  "POST v1|v2/media": e.Upload,
  "GET|PUT|PATCH v1/media/:id": e.Upload,
  "DELETE v1/media/:id": e.Empty,

  "GET v1/timelines/home|public": z.array(e.Status),
  "GET v1/timelines/list|tag/:id": z.array(e.Status),
  "GET v1/accounts/:id/statuses": z.array(e.Status),
  "GET v1/favourites|bookmarks": z.array(e.Status),
  "GET|POST v1/markers": e.Markers,
  "GET v1/conversations": z.array(e.Conversation),
  "POST v1/conversations/:id/read|unread": e.Conversation,
  "DELETE v1/conversations/:id": e.Empty,

  "GET v1/lists": z.array(e.List),
  "GET v1/accounts/:id/lists": z.array(e.List),
  "POST v1/lists": e.List,
  "GET|PUT|PATCH v1/lists/:id": e.List,
  "DELETE v1/lists/:id": e.Empty,
  "GET v1/lists/:id/accounts": z.array(e.Account),
  "POST|DELETE v1/lists/:id/accounts": e.Empty,

  "GET v1/tags/:id": e.Tag,
  "POST v1/tags/:id/follow|unfollow": e.Tag,
  "GET v1/followed_tags": z.array(e.Tag),
  "GET v1/featured_tags/suggestions": z.array(e.Tag),
  "GET v1/featured_tags": z.array(e.FeaturedTag),
  "GET v1/accounts/:id/featured_tags": z.array(e.FeaturedTag),
  "POST v1/featured_tags": e.FeaturedTag,
  "DELETE v1/featured_tags/:id": e.Empty,

  "GET v1/filters": z.array(e.FilterV1),
  "POST v1/filters": e.FilterV1,
  "GET|PUT|PATCH v1/filters/:id": e.FilterV1,
  "GET v2/filters": z.array(e.Filter),
  "POST v2/filters": e.Filter,
  "GET|PUT|PATCH v2/filters/:id": e.Filter,
  "DELETE v1|v2/filters/:id": e.Empty,
  "GET v2/filters/:id/keywords": z.array(e.FilterKeyword),
  "POST v2/filters/:id/keywords": e.FilterKeyword,
  "GET|PUT|PATCH v2/filters/keywords/:id": e.FilterKeyword,
  "GET v2/filters/:id/statuses": z.array(e.FilterStatus),
  "POST v2/filters/:id/statuses": e.FilterStatus,
  "GET v2/filters/statuses/:id": e.FilterStatus,
  "DELETE v2/filters/keywords|statuses/:id": e.Empty,

  "GET v1/notifications": z.array(e.Notification),
  "GET v1/notifications/:id": e.Notification,
  "GET v1/notifications/unread_count": e.UnreadCount,
  "POST v1/notifications/clear": e.Empty,
  "POST v1/notifications/:id/dismiss": e.Empty,
  "GET|POST|PUT|PATCH v1/push/subscription": e.WebPushSubscription,
  "DELETE v1/push/subscription": e.Empty,
  "GET v1/streaming/health": PLAIN_TEXT,
  "GET v1/streaming/*": EVENT_STREAM,

  "POST v1/reports": e.Report,
  "GET v1|v2/admin/accounts": z.array(e.AdminAccount),
  "GET v1/admin/accounts/:id": e.AdminAccount,
  "POST v1/admin/accounts/:id/action": e.Empty,
  "POST v1/admin/accounts/:id/unsilence|unsuspend": e.AdminAccount,
  "GET v1/admin/reports": z.array(e.AdminReport),
  "GET v1/admin/reports/:id": e.AdminReport,
  "POST v1/admin/reports/:id/resolve|reopen": e.AdminReport,
  "GET v1/admin/domain_blocks": z.array(e.AdminDomainBlock),
  "POST v1/admin/domain_blocks": e.AdminDomainBlock,
  "GET|PUT|PATCH v1/admin/domain_blocks/:id": e.AdminDomainBlock,
  "DELETE v1/admin/domain_blocks/:id": e.Empty,
  "GET v1/admin/domain_allows": z.array(e.AdminDomainAllow),
  "POST v1/admin/domain_allows": e.AdminDomainAllow,
  "GET v1/admin/domain_allows/:id": e.AdminDomainAllow,
  "DELETE v1/admin/domain_allows/:id": e.Empty.or(e.AdminDomainAllow),
};

function expand([segment, ...rest]) {
  if (rest.length === 0) return segment.split("|");
  return segment.split("|").flatMap((each) => expand(rest).map((tail) => `${each}/${tail}`));
}

/** One for each method and path. */
export const ROUTES = Object.entries(TABLE).flatMap(([key, answer]) => {
  const [methods, short] = key.split(" ");
  const paths = expand((short.startsWith("/") ? short : `/api/${short}`).split("/"));
  return methods.split("|").flatMap((method) => paths.map((path) => ({ method, path, answer })));
});

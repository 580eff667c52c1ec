import { type RawBuilder, sql } from "kysely";
import { byDialect } from "../../platform/database/dialects.js";
import { shownTo } from "../posts/index.js";
import { type AccountRef, blocks, follows, mutes } from "../relationships/index.js";

// What belongs on each timeline, as conditions on a row of `posts`. Pages and streams both use
// them, at the time of reading, so every change of a relationship or a setting holds at once.

/** An id that no account has: a reader who follows, blocks and has marked nothing. */
export const NOBODY = "0";

export type Rule = RawBuilder<boolean>;

/** It is shown to the viewer, and neither it nor what it boosts mentions someone unwanted. */
export function welcome(viewer: AccountRef, now: number): Rule {
  const mentioned = sql.ref("t_mention.account_id");
  return sql`(${shownTo(viewer, now)} and (posts.account_id = ${viewer} or not exists (
    select 1 from post_recipients t_mention
    where t_mention.post_id = coalesce(posts.boost_of_id, posts.id) and t_mention.mentioned
      and (${blocks(viewer, mentioned)} or ${mutes(viewer, mentioned, { now, mentions: true })})
  )))`;
}

/** It may be shown to those who do not follow its author. */
export const listed: Rule = sql`(posts.visibility = 'public' and posts.boost_of_id is null and exists (
  select 1 from accounts t_author
  where t_author.id = posts.account_id and t_author.limited_at is null and t_author.domain_policy is null
))`;

/** It starts a thread, or goes on with its author's own. */
const standsAlone: Rule = sql`(posts.in_reply_to_uri is null or posts.in_reply_to_account_id = posts.account_id)`;
const repliedTo = sql.ref("posts.in_reply_to_account_id");

export const onPublic: Rule = sql`(${listed} and ${standsAlone})`;

/** The viewer follows its author, for posts of this kind and in this language. */
function subscribed(viewer: AccountRef, now: number): Rule {
  const languages = byDialect({
    sqlite: sql`json_each(t_follow.languages)`,
    postgres: sql`jsonb_array_elements_text(t_follow.languages)`,
  });
  // Asking for `en` is asking for `en-GB` too.
  return sql`exists (
    select 1 from follows t_follow
    where t_follow.follower_id = ${viewer} and t_follow.followed_id = posts.account_id
      and t_follow.accepted and (posts.boost_of_id is null
        or (t_follow.reblogs and coalesce(t_follow.reblogs_hidden_until, 0) <= ${now}))
      and (t_follow.languages is null or posts.language is null or exists (
        select 1 from ${languages} t_language
        where lower(posts.language) || '-' like lower(t_language.value) || '-%'
      ))
  )`;
}

/** By the viewer, or by someone it follows. A reply must be to the viewer, or pass `replies`. */
function followed(viewer: AccountRef, now: number, replies: Rule): Rule {
  return sql`(posts.account_id = ${viewer} or (${subscribed(viewer, now)}
    and (${standsAlone} or ${repliedTo} = ${viewer} or ${replies})))`;
}

export function onHome(viewer: AccountRef, now: number): Rule {
  const setApart = sql`exists (
    select 1 from lists t_list cross join list_members t_member
    where t_list.account_id = ${viewer} and t_list.exclusive
      and t_member.list_id = t_list.id and t_member.account_id = posts.account_id
  )`;
  const tagged = sql`exists (
    select 1 from post_tags t_tag cross join followed_tags t_followed
    where t_tag.post_id = posts.id and t_followed.account_id = ${viewer} and t_followed.tag = t_tag.tag
  )`;
  return sql`(not posts.imported and (posts.account_id = ${viewer}
    or (${followed(viewer, now, follows(viewer, repliedTo))} and not ${setApart})
    or (${tagged} and ${listed})) and ${welcome(viewer, now)})`;
}

/** For the row of `lists` in the query. */
export function onList(now: number): Rule {
  const owner = sql.ref("lists.account_id");
  const member = (account: AccountRef): Rule => sql`exists (
    select 1 from list_members t_member where t_member.list_id = lists.id and t_member.account_id = ${account}
  )`;
  const replies: Rule = sql`(lists.replies_policy = 'followed' and ${follows(owner, repliedTo)}
    or lists.replies_policy = 'list' and ${member(repliedTo)})`;
  return sql`(${member(sql.ref("posts.account_id"))} and posts.visibility <> 'direct'
    and not posts.imported and ${followed(owner, now, replies)} and ${welcome(owner, now)})`;
}

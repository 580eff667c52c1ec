export type { Tally } from "../../platform/database/schema/posts.js";
export { abridgeAccounts } from "./abridge.js";
export { UnexpectedMentions } from "./addressing/allowed.js";
export { describeUnreached, unreachedBy } from "./addressing/unreached.js";
export { addBookmark, removeBookmark } from "./commands/bookmarks.js";
export { addressing, type Draft, POLL_DURATION } from "./commands/draft.js";
export { checkIdempotencyKey, KEY_LIFETIME } from "./commands/idempotency.js";
export type { Dated } from "./commands/past.js";
export type { Reactions } from "./commands/react.js";
export type { NewPost } from "./commands/write.js";
export { approvedUnder } from "./consent/cited-approvals.js";
export type { ReplyRequest } from "./consent/requests.js";
export { isPersonal, type Permission, QUOTE_RULES } from "./consent/rules.js";
export { learnPosts, postById, postByUri, postsByIds, requirePost, visiblePosts } from "./find.js";
export { costOfPassingOn } from "./forwarding.js";
export type { Version } from "./history.js";
export { textWithHandles } from "./plain-text.js";
export { pollProperties, schedulePollEnd } from "./polls.js";
export {
  EMPTY_BODY,
  hasEnded,
  isOpen,
  POST_COLUMNS,
  type Poll,
  type Post,
  type PostRow,
  postOf,
  type Visibility,
  visibilityMeant,
} from "./post.js";
export { createPosts, type Posts } from "./posts.js";
export { reactionName, unicodeEmoji } from "./projection/emoji-reactions.js";
export { reindexPost, spellTags, tagKeysOf, textOf } from "./projection/words.js";
export { affordablePosts, PROFILE_COLUMNS } from "./queries/affordable.js";
export type { Marks, PostView, QuoteView, ViewOptions } from "./queries/views.js";
export { noteVisibility, shownTo, visibleTo } from "./visibility.js";

export type { Conversation } from "./conversations.js";
export {
  CONVERSATION_CHANGED,
  FILTERS_CHANGED,
  POST_NEWS,
  type PostChange,
  type PostNews,
  READER_SUSPENDED,
} from "./events.js";
export type { FeaturedTag } from "./featured-tags.js";
export type { Filter, FilteredPost, Keyword } from "./filters/filter.js";
export type { FilterMatch, Matcher } from "./filters/match.js";
export type { FilterChange } from "./filters/save.js";
export { historyOf, historyStart } from "./history.js";
export type { List } from "./lists.js";
export type { TimelineKind } from "./live.js";
export type { Marker } from "./markers.js";
export { timeline } from "./paging.js";
export { circleOf } from "./record-conversations.js";
export { listed, NOBODY, welcome } from "./rules.js";
export type { Tag } from "./tags.js";
export { checkTag, rekeyTags } from "./tags.js";
export { createTimelines, type Timelines } from "./timelines.js";

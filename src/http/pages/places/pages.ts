import type { Site } from "../frame/site.js";
import { conversationPages } from "./conversations.js";
import { keptPages } from "./kept.js";
import { listMemberPages } from "./list-members.js";
import { listPages } from "./lists.js";
import { morePage } from "./more.js";
import { followedTagPages } from "./tags.js";

export function placePages(site: Site): void {
  morePage(site);
  conversationPages(site);
  listPages(site);
  listMemberPages(site);
  followedTagPages(site);
  keptPages(site);
}

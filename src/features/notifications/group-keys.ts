import { HOUR } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { NotificationType, Occasion } from "./notification.js";

const GROUPED_TYPES: readonly NotificationType[] = [
  "favourite",
  "reblog",
  "follow",
  "admin.sign_up",
];
/** A group takes notifications for so many hours of the clock, from the one that it began in. */
const SPAN_HOURS = 12;
const UNGROUPED = "ungrouped-";

/** The keys of the groups that an occasion could join. The first is that of a group begun now. */
export function openGroupKeys({ type, postId }: Occasion, now: number): string[] {
  if (!GROUPED_TYPES.includes(type)) return [];
  const subject = postId ? `${type}-${postId}` : type;
  const hour = Math.floor(now / HOUR);
  return Array.from({ length: SPAN_HOURS }, (_, age) => `${subject}-${hour - age}`);
}

/** The key of a notification that stands alone. */
export function loneKey(id: Id): string {
  return UNGROUPED + id;
}

export function idInLoneKey(key: string): string | undefined {
  return key.startsWith(UNGROUPED) ? key.slice(UNGROUPED.length) : undefined;
}

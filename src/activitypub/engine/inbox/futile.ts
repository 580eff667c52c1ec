import type { JsonObject } from "../../../base/json.js";
import { idOf, objectOf, typeOf } from "../../vocabulary/values.js";
import type { Core } from "../core.js";
import { isTombstone } from "../documents.js";
import { hasSeveral } from "../parts.js";
import { getOne, type StoreReader } from "../store.js";

/** Forums and video servers pass these on by the thousand, and the engine keeps no count of them. */
const UNCOUNTED = new Set(["Dislike", "View", "Read", "Listen"]);

/** Whether a forwarded activity would change nothing even if true, and so is worth no request. */
export async function isFutile(
  core: Core,
  store: StoreReader,
  claimed: JsonObject,
): Promise<boolean> {
  const undone = typeOf(claimed) === "Undo" ? objectOf(claimed.object) : undefined;
  const activity = undone?.object ? undone : claimed;
  const type = typeOf(activity) ?? "";
  if (UNCOUNTED.has(type)) return !core.inbox.heeds(type);
  if (hasSeveral(claimed) || hasSeveral(activity)) return false;
  if (type !== "Like" && typeOf(claimed) !== "Delete") return false;
  const target = await getOne(store, idOf(activity.object));
  if (target) return isTombstone(target);
  // A Create with a proof may yet come, and its origin would not be asked about that one.
  return type === "Like" || claimed.proof === undefined;
}

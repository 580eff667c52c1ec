import { requireLocalAccount } from "../../accounts/index.js";
import type { ImportRecord, ImportsDeps, RowRecord } from "../context.js";
import type { Ask, Ready } from "../kinds/kind.js";
import type { MarkItem, PostItem, ProfileItem } from "./items.js";
import { prepareMark } from "./marks.js";
import { preparePost } from "./posts.js";
import { prepareProfile } from "./profile.js";

/** Does what an item needs outside a transaction: converting its files, or fetching its post. */
export async function prepareItem(
  deps: ImportsDeps,
  record: ImportRecord,
  row: RowRecord,
  ask: Ask,
): Promise<Ready> {
  const turn = {
    deps,
    record,
    row,
    account: await requireLocalAccount(deps.db, record.account_id),
  };
  if (row.kind === "profile") return prepareProfile(turn, row.value as ProfileItem);
  if (row.kind === "post") return preparePost(turn, row.value as PostItem);
  return prepareMark(turn, row.value as MarkItem, ask);
}

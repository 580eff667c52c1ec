import { setImmediate } from "node:timers/promises";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { MemberImportType } from "../../../platform/database/schema/imports.js";
import { blocks, domainBars, domainBlocks } from "./blocks.js";
import { bookmarks } from "./bookmarks.js";
import { followers, following } from "./follows.js";
import type { Entries, Entry, Kind } from "./kind.js";
import { lists } from "./lists.js";
import { mutes, notes } from "./private.js";

export type MemberExportType = MemberImportType | "followers";

const KINDS: { [Type in MemberImportType]: Kind<Type> } = {
  following,
  blocks,
  mutes,
  domain_blocks: domainBlocks,
  domain_bars: domainBars,
  lists,
  bookmarks,
  notes,
};

export const MEMBER_IMPORT_TYPES = Object.keys(KINDS) as MemberImportType[];
export const MEMBER_EXPORT_TYPES: MemberExportType[] = [...MEMBER_IMPORT_TYPES, "followers"];

export function kindOf(type: MemberImportType): Kind<MemberImportType> {
  return KINDS[type] as Kind<MemberImportType>;
}

/** Everything of one type that an account holds. Other requests get their turn meanwhile. */
export async function allEntries(
  on: Queryable,
  ownerId: Id,
  type: MemberExportType,
): Promise<Entry<MemberExportType>[]> {
  const read: Entries<MemberExportType> = type === "followers" ? followers : kindOf(type).entries;
  const all: Entry<MemberExportType>[] = [];
  let cursor: string | undefined;
  do {
    const page = await read(on, ownerId, cursor);
    all.push(...page.entries);
    ({ cursor } = page);
    await setImmediate();
  } while (cursor);
  return all;
}

import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import { follow, followOf, openOwnPair } from "../../relationships/index.js";
import { ADDRESS_COLUMNS, accountEntry, locateSuccessor } from "./accounts.js";
import { ENTRIES_PER_PAGE, type Kind, pageOf } from "./kind.js";

function partsOf(key: string): { memberId: Id; title: string } {
  const space = key.indexOf(" ");
  return { memberId: key.slice(0, space), title: key.slice(space + 1) };
}

export const lists: Kind<"lists"> = {
  async entries(on, ownerId, after = "0 0") {
    const [listId, memberId] = after.split(" ").map(BigInt);
    const rows = await on.query
      .selectFrom("lists")
      .innerJoin("list_members", "list_members.list_id", "lists.id")
      .innerJoin("accounts as other", "other.id", "list_members.account_id")
      .select([...ADDRESS_COLUMNS, "list_id", "title"])
      .where("lists.account_id", "=", ownerId)
      .where(sql<boolean>`(list_id, other.id) > (${listId}, ${memberId})`)
      .orderBy("list_id")
      .orderBy("other.id")
      .limit(ENTRIES_PER_PAGE)
      .execute();
    const placed = rows.map((row) => ({ ...row, cursor: `${row.list_id} ${row.otherId}` }));
    return pageOf(placed, (row) => ({
      ...accountEntry<"lists">({ ...row, createdAt: 0 }, { list: row.title }),
      key: `${row.otherId} ${row.title}`,
    }));
  },

  async locate(deps, ownerId, row, ask) {
    const { key, remark } = await locateSuccessor(deps, ownerId, row, ask);
    return { key: `${key} ${row.list.trim()}`, remark };
  },

  async put({ timelines }, work, ownerId, key) {
    const { memberId, title } = partsOf(key);
    const memberOf = await timelines.lists.containing(ownerId, memberId, work.tx);
    if (memberOf.some((list) => list.title === title)) return "unchanged";
    if (memberId !== ownerId) {
      const pair = await openOwnPair(work, ownerId, memberId);
      if (!(await followOf(pair))) await follow(pair);
    }
    const list =
      (await timelines.lists.all(ownerId, work.tx)).find((each) => each.title === title) ??
      (await timelines.lists.create(ownerId, { title }, work.tx));
    await timelines.lists.add(ownerId, list.id, [memberId], work.tx);
    return "added";
  },

  /** A list goes with its last member. */
  async remove({ timelines: { lists } }, { tx }, ownerId, key) {
    const { memberId, title } = partsOf(key);
    for (const list of await lists.containing(ownerId, memberId, tx)) {
      if (list.title !== title) continue;
      await lists.remove(ownerId, list.id, [memberId], tx);
      const left = await lists.members(ownerId, list.id, { limit: 1 }, tx);
      if (left.items.length === 0) await lists.delete(ownerId, list.id, tx);
    }
  },
};

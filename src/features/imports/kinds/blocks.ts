import {
  block,
  blockDomain,
  blockOf,
  openOwnPair,
  openPair,
  unblock,
  unblockDomain,
} from "../../relationships/index.js";
import { ADDRESS_COLUMNS, accountEntry, locateAccount } from "./accounts.js";
import { ENTRIES_PER_PAGE, type Kind, pageOf } from "./kind.js";

export const blocks: Kind<"blocks"> = {
  async entries(on, ownerId, after = "0") {
    const rows = await on.query
      .selectFrom("blocks")
      .innerJoin("accounts as other", "other.id", "blocks.target_id")
      .select([...ADDRESS_COLUMNS, "blocks.id as cursor", "blocks.created_at as createdAt"])
      .where("account_id", "=", ownerId)
      .where("other.deleted_at", "is", null)
      .where("blocks.id", ">", after)
      .orderBy("blocks.id")
      .limit(ENTRIES_PER_PAGE)
      .execute();
    return pageOf(rows, (row) => accountEntry(row, {}));
  },
  locate: locateAccount,
  async put(_, work, ownerId, key) {
    const pair = await openOwnPair(work, ownerId, key);
    if (await blockOf(pair)) return "unchanged";
    await block(pair);
    return "added";
  },
  remove: async (_, work, ownerId, key) => unblock(await openPair(work, ownerId, key)),
};

export const domainBlocks: Kind<"domain_blocks"> = {
  async entries(on, ownerId, after = "") {
    const rows = await on.query
      .selectFrom("domain_blocks")
      .select(["domain as cursor", "created_at as createdAt"])
      .where("account_id", "=", ownerId)
      .where("domain", ">", after)
      .orderBy("domain")
      .limit(ENTRIES_PER_PAGE)
      .execute();
    return pageOf(rows, ({ cursor: domain, createdAt }) => ({
      key: domain,
      row: { domain },
      addresses: [domain],
      createdAt,
    }));
  },
  locate: async (_, __, { domain }) => ({ key: domain }),
  async put(_, work, ownerId, domain) {
    // A file has no modes, so it must not turn a pause into a severance.
    const held = await work.tx.query
      .selectFrom("domain_blocks")
      .select("id")
      .where("account_id", "=", ownerId)
      .where("domain", "=", domain)
      .executeTakeFirst();
    if (held) return "unchanged";
    await blockDomain(work, ownerId, domain);
    return "added";
  },
  remove: (_, work, ownerId, domain) => unblockDomain(work, ownerId, domain),
};

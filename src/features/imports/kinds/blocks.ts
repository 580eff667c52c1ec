import type { Row } from "../../../base/csv/formats.js";
import { invalid } from "../../../base/errors.js";
import {
  block,
  blockDomain,
  blockOf,
  type DomainMode,
  domainModeOf,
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

type DomainType = "domain_blocks" | "domain_bars";

/** A file of one of these never adds to, changes or lifts the other. */
function domains<Type extends DomainType>(
  type: Type,
  rowOf: (domain: string) => Row<Type>,
  domainOf: (row: Row<Type>) => string,
): Kind<Type> {
  const table: DomainType = type;
  const barring = type === "domain_bars";
  const isOwn = (mode: DomainMode | undefined): boolean =>
    mode !== undefined && (mode === "bar") === barring;
  return {
    async entries(on, ownerId, after = "") {
      const rows = await on.query
        .selectFrom(table)
        .select(["domain as cursor", "created_at as createdAt"])
        .where("account_id", "=", ownerId)
        .where("domain", ">", after)
        .orderBy("domain")
        .limit(ENTRIES_PER_PAGE)
        .execute();
      return pageOf(rows, ({ cursor: domain, createdAt }) => ({
        key: domain,
        row: rowOf(domain),
        addresses: [domain],
        createdAt,
      }));
    },
    locate: async (_, __, row) => ({ key: domainOf(row) }),
    async put(_, work, ownerId, domain) {
      const held = await domainModeOf(work.tx, ownerId, domain);
      // A file has no modes, so it must not turn a pause into a severance.
      if (isOwn(held)) return "unchanged";
      if (held)
        throw invalid(`You have ${barring ? "blocked" : "barred"} ${domain}. Lift that first`);
      await blockDomain(work, ownerId, domain, { mode: barring ? "bar" : "sever" });
      return "added";
    },
    async remove(_, work, ownerId, domain) {
      if (isOwn(await domainModeOf(work.tx, ownerId, domain)))
        await unblockDomain(work, ownerId, domain);
    },
  };
}

export const domainBlocks: Kind<"domain_blocks"> = domains(
  "domain_blocks",
  (domain) => ({ domain }),
  ({ domain }) => domain,
);

export const domainBars: Kind<"domain_bars"> = domains(
  "domain_bars",
  (barredDomain) => ({ barredDomain }),
  ({ barredDomain }) => barredDomain,
);

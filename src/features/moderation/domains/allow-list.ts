import { notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { normalizeDomain } from "../../../base/text/domain.js";
import type { Queryable } from "../../../platform/database/database.js";
import { readPage } from "../../../platform/database/paging.js";
import { readSetting, writeSetting } from "../../../platform/database/settings.js";
import type { Moderator } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { amendAndEnforce } from "./enforce.js";
import { otherDomain } from "./names.js";
import { type Impact, impactOfAllowList } from "./preview.js";
import { ALLOW_LIST_MODE } from "./ruling.js";

export interface AllowedDomain {
  id: Id;
  domain: string;
  createdAt: number;
}

/** While it is on, every domain that it does not cover is paused. */
export interface AllowList {
  isOn(): Promise<boolean>;
  turn(by: Moderator, on: boolean): Promise<void>;
  /** Whom turning it on would affect. */
  preview(): Promise<Impact>;
  list(page?: PageQuery): Promise<Page<AllowedDomain>>;
  get(id: Id): Promise<AllowedDomain>;
  find(domain: string): Promise<AllowedDomain | undefined>;
  /** With its subdomains. Adding it again changes nothing. */
  add(by: Moderator, domain: string): Promise<AllowedDomain>;
  remove(by: Moderator, id: Id): Promise<AllowedDomain>;
}

export function createAllowList(deps: ModerationDeps): AllowList {
  const { db, ids, clock, config } = deps;
  return {
    isOn: () => isOn(db),
    turn: (by, on) =>
      amendAndEnforce(deps, by, async ({ tx, record }) => {
        if (on === (await isOn(tx))) return;
        if (on) await writeSetting(tx, ALLOW_LIST_MODE, "on");
        else await tx.query.deleteFrom("settings").where("name", "=", ALLOW_LIST_MODE).execute();
        await record(on ? "allow_list.on" : "allow_list.off", "allow list");
      }),
    preview: () => impactOfAllowList(deps),
    list: (page) => readPage(selectAllowed(db), "id", page),
    get: (id) => byId(db, id),
    find: async (typed) => byDomain(db, normalizeDomain(typed)),
    add: (by, typed) =>
      amendAndEnforce(deps, by, async ({ tx, record }) => {
        const domain = otherDomain(config, typed);
        const known = await byDomain(tx, domain);
        if (known) return known;
        const [id, createdAt] = [ids.next(), clock.now()];
        const row = { id, domain, created_at: createdAt };
        await tx.query.insertInto("allowed_domains").values(row).execute();
        await record("allow_list.add", domain);
        return { id, domain, createdAt };
      }),
    remove: (by, id) =>
      amendAndEnforce(deps, by, async ({ tx, record }) => {
        const allowed = await byId(tx, id);
        await tx.query.deleteFrom("allowed_domains").where("id", "=", id).execute();
        await record("allow_list.remove", allowed.domain);
        return allowed;
      }),
  };
}

async function isOn(on: Queryable): Promise<boolean> {
  return (await readSetting(on, ALLOW_LIST_MODE)) !== undefined;
}

function selectAllowed(on: Queryable) {
  return on.query.selectFrom("allowed_domains").select(["id", "domain", "created_at as createdAt"]);
}

function byDomain(on: Queryable, domain: string): Promise<AllowedDomain | undefined> {
  return selectAllowed(on).where("domain", "=", domain).executeTakeFirst();
}

async function byId(on: Queryable, id: Id): Promise<AllowedDomain> {
  const allowed = isId(id) && (await selectAllowed(on).where("id", "=", id).executeTakeFirst());
  if (!allowed) throw notFound("Allowed domain");
  return allowed;
}

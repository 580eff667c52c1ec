import { SECOND } from "../../../base/clock.js";
import { invalid, KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { parseRange } from "../../../base/text/ip-range.js";
import type { Queryable } from "../../../platform/database/database.js";
import { readPage } from "../../../platform/database/paging.js";
import type { BlockEffect, BlockKind } from "../../../platform/database/schema/joining.js";
import { checkComment, type Decision, decide, type Moderator } from "../../moderation/index.js";
import type { JoiningDeps } from "../context.js";
import { BLOCKS_CHANGED, createIsBarred, type IsBarred } from "./barred.js";
import { liveBlocks } from "./screen.js";
import { blockValue, rangeTest } from "./values.js";

const MAX_SECONDS = 100 * 365 * 86_400;

export interface SignUpBlock {
  id: Id;
  kind: BlockKind;
  /** A CIDR range, a domain, the hash of an email address, or a name with `*` for any letters. */
  value: string;
  effect: BlockEffect;
  comment: string;
  createdAt: number;
  expiresAt: number | null;
}

export interface BlockChoices {
  value?: string;
  effect?: BlockEffect;
  comment?: string;
  /** In seconds. Null is for good. */
  expiresIn?: number | null;
  /** The IP address of the admin who asks, whom the block may not shut out. */
  from?: string;
}

export interface Blocks {
  list(kind?: BlockKind, page?: PageQuery): Promise<Page<SignUpBlock>>;
  get(id: Id, kind?: BlockKind): Promise<SignUpBlock>;
  find(kind: BlockKind, value: string): Promise<SignUpBlock | undefined>;
  add(
    by: Moderator,
    kind: BlockKind,
    choices: BlockChoices & { value: string },
  ): Promise<SignUpBlock>;
  change(by: Moderator, id: Id, choices: BlockChoices): Promise<SignUpBlock>;
  remove(by: Moderator, id: Id): Promise<void>;
  isBarred: IsBarred;
}

export function createBlocks(deps: JoiningDeps): Blocks {
  const { db, ids, clock, events } = deps;
  const select = (on: Queryable, kind?: BlockKind) =>
    liveBlocks(on, clock.now())
      .select(["id", "kind", "value", "effect", "comment"])
      .select(["created_at as createdAt", "expires_at as expiresAt"])
      .$if(kind !== undefined, (all) => all.where("kind", "=", kind as BlockKind));

  async function get(on: Queryable, id: Id, kind?: BlockKind): Promise<SignUpBlock> {
    const block = await select(on, kind).where("id", "=", id).executeTakeFirst();
    if (block) return block;
    throw notFound("Block");
  }

  function inTurn<Result>(
    by: Moderator,
    work: (decision: Decision) => Promise<Result>,
  ): Promise<Result> {
    return decide(deps, by, async (decision) => {
      await decision.tx.lock("sign-up blocks");
      events.publish(decision.tx, BLOCKS_CHANGED, null);
      return work(decision);
    });
  }

  async function save(
    { tx, record }: Decision,
    block: SignUpBlock,
    verb: "create" | "update",
  ): Promise<SignUpBlock> {
    const { createdAt: created_at, expiresAt: expires_at, ...row } = block;
    const { id, kind, value, effect } = block;
    const twin = await select(tx, kind).where("value", "=", value).executeTakeFirst();
    if (twin && twin.id !== id)
      throw new KithError(422, "already_blocked", `${value} already has a block`);
    // With the row that it replaces goes an expired one for the same value.
    await tx.query
      .deleteFrom("sign_up_blocks")
      .where((eb) => eb("id", "=", id).or(eb.and({ kind, value })))
      .execute();
    await tx.query
      .insertInto("sign_up_blocks")
      .values({ ...row, created_at, expires_at })
      .execute();
    await record(`sign_up_block.${verb}`, value, effect);
    return block;
  }

  return {
    list: (kind, page) => readPage(select(db, kind), "id", page),
    get: (id, kind) => get(db, id, kind),
    find: (kind, value) =>
      select(db, kind).where("value", "=", blockValue(kind, value)).executeTakeFirst(),

    add: (by, kind, choices) =>
      inTurn(by, (decision) => {
        const now = clock.now();
        const blank = {
          id: ids.next(),
          kind,
          value: "",
          effect: "refuse",
          comment: "",
          createdAt: now,
          expiresAt: null,
        } as const;
        return save(decision, withChoices(blank, choices, now), "create");
      }),

    change: (by, id, choices) =>
      inTurn(by, async (decision) =>
        save(decision, withChoices(await get(decision.tx, id), choices, clock.now()), "update"),
      ),

    remove: (by, id) =>
      inTurn(by, async ({ tx, record }) => {
        const { value } = await get(tx, id);
        await tx.query.deleteFrom("sign_up_blocks").where("id", "=", id).execute();
        await record("sign_up_block.remove", value);
      }),

    isBarred: createIsBarred(deps),
  };
}

function withChoices(block: SignUpBlock, choices: BlockChoices, now: number): SignUpBlock {
  const { effect = block.effect, comment = block.comment, expiresIn, from } = choices;
  const value = choices.value === undefined ? block.value : blockValue(block.kind, choices.value);
  if (effect === "no_access") {
    if (block.kind !== "ip") throw invalid("Only an IP address can be refused all access");
    if (from && rangeTest(from)(parseRange(value))) {
      throw invalid(`${value} covers your own address, ${from}, so it would shut you out`);
    }
  }
  if (typeof expiresIn === "number" && !(expiresIn >= 1 && expiresIn <= MAX_SECONDS)) {
    throw invalid("A block must last from a second to 100 years");
  }
  const expiresAt =
    expiresIn === undefined ? block.expiresAt : expiresIn && now + expiresIn * SECOND;
  return { ...block, value, effect, comment: checkComment("The comment", comment), expiresAt };
}

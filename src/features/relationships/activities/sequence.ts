import { sql } from "kysely";
import type { JsonObject } from "../../../base/json.js";
import type { Pair } from "../work.js";

/**
 * A number that grows with each activity from one account to another. A request that timed out may
 * still arrive, after the ones sent since, and ids alone cannot tell it from a server reusing an id.
 */
export const SEQUENCE = "urn:kith:sequence";

/** Activities on one topic overrule each other: Follow and its Undo, Accept and Reject, and so on. */
export type Topic = "follow" | "answer" | "block";

/** Taken from the clock, so that it goes on growing after a backup has been restored. */
export async function nextSequence({ work, source, target }: Pair, topic: Topic): Promise<number> {
  const now = work.clock.now();
  const { sequence } = await work.tx.query
    .insertInto("marks")
    .values({ source_id: source.id, target_id: target.id, topic, sequence: now })
    .onConflict((conflict) =>
      conflict.columns(["source_id", "target_id", "topic"]).doUpdateSet({
        sequence: sql`case when marks.sequence < excluded.sequence
          then excluded.sequence else marks.sequence + 1 end`,
      }),
    )
    .returning("sequence")
    .executeTakeFirstOrThrow();
  return sequence;
}

export type Standing = "unnumbered" | "newest" | "repeated" | "overtaken";

/** Places an activity from the source among those before it, and remembers it if it is the newest. */
export async function placeInSequence(
  { work, source, target }: Pair,
  topic: Topic,
  activity: JsonObject,
): Promise<Standing> {
  const sequence = activity[SEQUENCE];
  if (typeof sequence !== "number" || !Number.isSafeInteger(sequence)) return "unnumbered";
  const last = await work.tx.query
    .selectFrom("marks")
    .select("sequence")
    .where("source_id", "=", source.id)
    .where("target_id", "=", target.id)
    .where("topic", "=", topic)
    .executeTakeFirst();
  if (last && sequence <= last.sequence) return sequence < last.sequence ? "overtaken" : "repeated";
  await work.tx.query
    .insertInto("marks")
    .values({ source_id: source.id, target_id: target.id, topic, sequence })
    .onConflict((conflict) =>
      conflict.columns(["source_id", "target_id", "topic"]).doUpdateSet({ sequence }),
    )
    .execute();
  return "newest";
}

import type { Context, Hono } from "hono";
import { z } from "zod";
import { DAY, isoTime } from "../../../../base/clock.js";
import { invalid } from "../../../../base/errors.js";
import type { JsonObject } from "../../../../base/json.js";
import { readableBytes } from "../../../../base/text/bytes.js";
import {
  type Days,
  DIMENSION_KEYS,
  MEASURE_KEYS,
  type Share,
  type Subject,
} from "../../../../features/statistics/index.js";
import { flag, integer, list, text } from "../../../requests/fields.js";
import { readParams } from "../../../requests/params.js";
import type { Deps } from "../../deps.js";

/** A longer span is cut to its end, as in Mastodon. */
const MOST_DAYS = 731;
const MAX_LIMIT = 1000;
const A_DATE = "must be a date from 2001 to 2199, such as 2026-01-31";

/** The date counts as it is written, whatever time and offset follow it. */
const day = text
  .regex(/^2[01]\d\d-\d\d-\d\d($|[T ])/, A_DATE)
  .transform((written) => Date.parse(written.slice(0, 10)) / DAY)
  .refine((parsed) => parsed * DAY >= Date.UTC(2001, 0), A_DATE);

const spanParams = z.object({ start_at: day, end_at: day });
const measureParams = spanParams.extend({ keys: list(text) });
const dimensionParams = spanParams.partial().extend({
  keys: list(text),
  limit: integer.check(z.gte(1, "must be at least 1")).default(MAX_LIMIT),
});
const retentionParams = spanParams.extend({
  frequency: z.enum(["day", "month"], "must be day or month").default("day"),
});
const subject = z
  .object({ id: text.optional(), domain: text.optional(), include_subdomains: flag })
  .optional();

function daysOf({ start_at, end_at }: z.output<typeof spanParams>): Days {
  if (start_at > end_at) throw invalid("start_at must not be after end_at");
  return { first: Math.max(start_at, end_at - MOST_DAYS), last: end_at };
}

/** A key's own parameters come under its name. */
async function subjectOf(c: Context, key: string): Promise<Subject> {
  const given = (await readParams(c, z.object({ [key]: subject })))[key];
  return { tag: given?.id, domain: given?.domain, subdomains: given?.include_subdomains };
}

/** One that is not known is left out, and is no error: tools name newer ones. */
function known<Key extends string>(asked: string[], keys: Key[]): Key[] {
  return [...new Set(asked)].flatMap((name) => keys.find((key) => key === name) ?? []);
}

function shareEntity({ key, name, value, unit }: Share): JsonObject {
  const readable = typeof value === "string" ? value : unit && readableBytes(value);
  return { key, human_key: name, value: String(value), unit, human_value: readable };
}

export function statisticsRoutes(
  app: Hono,
  { guard, clock, statistics }: Deps<"guard" | "clock" | "statistics">,
): void {
  app.post("/api/v1/admin/measures", async (c) => {
    await guard.staff(c, "admin:read");
    const params = await readParams(c, measureParams);
    const span = daysOf(params);
    const measures: JsonObject[] = [];
    for (const key of known(params.keys, MEASURE_KEYS)) {
      const { unit, total, previousTotal, days } = await statistics.measure(
        key,
        span,
        await subjectOf(c, key),
      );
      measures.push({
        key,
        unit: unit ?? null,
        total: String(total),
        human_value: unit && readableBytes(total),
        previous_total: previousTotal?.toString(),
        data: days.map(({ day, value }) => ({ date: isoTime(day * DAY), value: String(value) })),
      });
    }
    return c.json(measures);
  });

  app.post("/api/v1/admin/dimensions", async (c) => {
    await guard.staff(c, "admin:read");
    const {
      keys,
      limit,
      end_at = Math.floor(clock.now() / DAY),
      start_at = end_at - 29,
    } = await readParams(c, dimensionParams);
    const span = daysOf({ start_at, end_at });
    const dimensions: JsonObject[] = [];
    for (const key of known(keys, DIMENSION_KEYS)) {
      const shares = await statistics.dimension(
        key,
        span,
        Math.min(limit, MAX_LIMIT),
        await subjectOf(c, key),
      );
      dimensions.push({ key, data: shares.map(shareEntity) });
    }
    return c.json(dimensions);
  });

  app.post("/api/v1/admin/retention", async (c) => {
    await guard.staff(c, "admin:read");
    const { frequency, ...span } = await readParams(c, retentionParams);
    const cohorts = await statistics.cohorts(daysOf(span), frequency);
    return c.json(
      cohorts.map(({ day, stayed }) => ({
        period: isoTime(day * DAY),
        frequency,
        data: stayed.map(({ day, rate, count }) => ({
          date: isoTime(day * DAY),
          rate,
          value: String(count),
        })),
      })),
    );
  });
}

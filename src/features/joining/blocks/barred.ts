import { parseRange, type Range } from "../../../base/text/ip-range.js";
import type { Topic } from "../../../platform/events/events.js";
import type { JoiningDeps } from "../context.js";
import { liveBlocks } from "./screen.js";
import { rangeTest } from "./values.js";

export const BLOCKS_CHANGED: Topic<null> = "sign-up-blocks.changed";

/** Whether an address is refused every request. The address is asked for only if any is. */
export type IsBarred = (addressOf: () => string | undefined) => boolean | Promise<boolean>;

type Bar = { range: Range; until: number };

/** Every request asks, so the ranges are kept in memory until a change is announced. */
export function createIsBarred({ db, clock, events }: JoiningDeps): IsBarred {
  let bars: Bar[] | undefined;
  let loading: Promise<Bar[]> | undefined;
  const forget = (): void => {
    bars = loading = undefined;
  };
  events.subscribe(BLOCKS_CHANGED, forget);
  events.onGap(forget);

  function load(): Promise<Bar[]> {
    const started: Promise<Bar[]> = liveBlocks(db, clock.now())
      .select(["value", "expires_at"])
      .where("kind", "=", "ip")
      .where("effect", "=", "no_access")
      .execute()
      .then(
        (rows) => {
          const found = rows.map((row) => ({
            range: parseRange(row.value),
            until: row.expires_at ?? Infinity,
          }));
          if (loading === started) bars = found;
          return found;
        },
        // What needs no database is still served while it is away.
        () => {
          forget();
          return [];
        },
      );
    return started;
  }

  return (addressOf) => {
    const judge = (known: Bar[]): boolean => {
      const address = known.length > 0 && addressOf();
      if (!address) return false;
      const [covers, now] = [rangeTest(address), clock.now()];
      return known.some(({ range, until }) => until > now && covers(range));
    };
    if (bars) return judge(bars);
    loading ??= load();
    return loading.then(judge);
  };
}

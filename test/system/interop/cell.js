import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Failure, NotApplicable } from "./verdicts.js";

/** Kith heals in background steps, about five seconds apart. */
const HEALING_PATIENCE = 45_000;
const TELLING = [
  "follower_may_remain",
  "follower_in_doubt",
  "follow_in_doubt",
  "follow_asked_again",
  "unknown_follow_remains",
  "unchecked",
];

/** One scenario in one direction: the user `here` acts, and the user `there` sees. */
export class Cell {
  cast = {};

  constructor(scenario, here, there, { patience, database }) {
    Object.assign(this, { scenario, here, there, patience, database });
  }

  /** `stepAside` lets another cell start while this one only waits. */
  async play(stepAside) {
    this.stepAside = stepAside;
    try {
      await this.#prepare();
      await this.scenario.play(this, this.cast);
      this.result = { verdict: "passes" };
    } catch (error) {
      this.result = await judge(error);
    }
  }

  async #prepare() {
    const users = Object.values(this.cast);
    for (const user of users) await user.server.once(user, () => user.setLocked(user.locked));
    if (this.scenario.unacquainted) return;
    // Mastodon fails one of the two if a search and a delivery bring it a new account at once.
    for (const user of users) await users.find(({ server }) => server !== user.server).find(user);
  }

  /**
   * Looks until what is seen is `wanted`, which is a value or a test, and returns it.
   * `slow` allows for healing, `hold` is how long it must stay so, and `pair` is whom it is about.
   */
  async until(expected, look, wanted = Boolean, { slow, hold = 0, pair, patience } = {}) {
    const isRight = typeof wanted === "function" ? wanted : (it) => isDeepStrictEqual(it, wanted);
    const started = Date.now();
    const allowed = patience ?? Math.max(this.patience, slow ? HEALING_PATIENCE : 0);
    let rightSince;
    for (let pause = 200; ; pause = Math.min(pause * 1.5, 3000)) {
      const now = Date.now();
      const seen = await look();
      rightSince = isRight(seen) ? (rightSince ?? now) : undefined;
      if (rightSince && now - rightSince >= hold) return seen;
      if (!rightSince && now - started >= allowed)
        throw new Failure(expected, seen ?? "nothing", pair);
      if (slow && now - started > 1000) this.stepAside();
      await sleep(pause);
    }
  }

  /** Gives something time to happen that this cell does not judge. */
  async allow(look, options) {
    await this.until("", look, Boolean, options).catch((error) => {
      if (!(error instanceof Failure)) throw error;
    });
  }

  check(expected, seen, wanted, pair) {
    if (!isDeepStrictEqual(seen, wanted)) throw new Failure(expected, seen ?? "nothing", pair);
  }
}

async function judge(error) {
  if (error instanceof NotApplicable) return { verdict: "n/a", detail: error.message };
  if (!(error instanceof Failure)) return { verdict: "fails", detail: `It broke off: ${error}` };
  const kind = error.pair && (await toldOf(error.pair).catch(() => undefined));
  return kind
    ? { verdict: "told", detail: `${error.message} Kith told its member: \`${kind}\`.` }
    : { verdict: "fails", detail: error.message };
}

/** No other cell has the same pair, and the accounts were new, so any entry is this cell's. */
async function toldOf(pair) {
  const [member, other] = pair[0].server.underTest ? pair : pair.toReversed();
  const id = await member.idOf(other);
  const repairs = await member.get("kith/v1/relationships/repairs", { limit: 80 });
  return repairs.find(({ kind, account }) => account.id === id && TELLING.includes(kind))?.kind;
}

import { FAN_OUT_TARGETS, INBOX_TARGET } from "../support/federation.js";
import { figure, table, verdict } from "../support/figures.js";
import { databases } from "../support/settings.js";
import { ROWS } from "./rows.js";
import { kithOn } from "./subjects.js";

/** A row, whose rate it is compared with, and the least multiple of that on each database. */
const RATES = [
  ["home", "GoToSocial", { SQLite: 1.5, PostgreSQL: 0.3 }],
  ["relationships", "GoToSocial", { SQLite: 2, PostgreSQL: 0.6 }],
  ["posting", "GoToSocial", { SQLite: 6, PostgreSQL: 3 }],
  ["inbox", "Fedify", { SQLite: INBOX_TARGET }],
  ["fan-out", "Bare", FAN_OUT_TARGETS],
  ...ROWS.map(({ key }) => [key, "Mastodon", { PostgreSQL: 10 }]),
];
const ROUND_TRIPS = { home: 3, mixed: 3, posting: 10, inbox: 8 };
const SHARE_OF_MASTODONS_MEMORY = 0.2;

export function printTargets({ rates, memory, roundTrips }) {
  const row = table("Work", "Kith on", "Target", "Measured", "Verdict");
  function compare(title, database, figures, other, target, isMet) {
    if (!databases.includes(database)) return;
    const ratio = figures[kithOn(database)] / figures[other];
    const absence = other in figures ? "not measured" : `no server named ${other}`;
    const result = Number.isNaN(ratio)
      ? ["", absence]
      : [`${figure(ratio)} ×`, verdict(isMet(ratio))];
    row(title, database, `${target} × ${other}`, ...result);
  }

  for (const { key, title } of ROWS) {
    for (const [, other, targets] of RATES.filter(([of]) => of === key && rates[key])) {
      for (const [database, least] of Object.entries(targets))
        compare(title, database, rates[key], other, least, (ratio) => ratio >= least);
    }
    const [most, count] = [ROUND_TRIPS[key], roundTrips?.[key]?.roundTrips];
    if (most && roundTrips)
      row(title, "PostgreSQL", `at most ${most} round trips`, count, verdict(count <= most));
  }
  const most = SHARE_OF_MASTODONS_MEMORY;
  if (memory)
    compare(
      "Memory",
      "PostgreSQL",
      memory,
      "Mastodon",
      `at most ${most}`,
      (ratio) => ratio <= most,
    );
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[
    Math.min(Math.floor(values.length * share), values.length - 1)
  ];
}

export const median = (values) => percentile(values, 0.5);

/** Takes each measurement in turn, round after round, after one that warms up. Returns their medians. */
export async function inTurn(measurements, rounds = 3) {
  const taken = measurements.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [at, measure] of measurements.entries()) taken[at].push(await measure());
  }
  return taken.map((values) => median(values.slice(1)));
}

export const figure = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const verdict = (met) => (met ? "met" : "**missed**");

/** Prints a Markdown table's head, and returns a function that prints a row. */
export function table(...titles) {
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  row(...titles);
  row(...titles.map(() => "---"));
  return row;
}

/** Until one of the two is reached. Compilers go on improving a route for thousands of requests. */
export const WARM_UP = { requests: 8000, seconds: 20 };

const MAX_EXAMPLES = 50;

/** Things of one kind that are not carried, or not whole, for one reason. */
export interface Loss {
  what: string;
  why: string;
  /** Absent for what is not counted in rows. */
  count?: number;
  /** Names, or ids in Mastodon's table. */
  examples?: string[];
}

export interface Count {
  what: string;
  inMastodon: number;
  carried: number;
  leftOut: number;
  /** As counted in Kith's database. Absent in a dry run, and for what is not rows there. */
  inKith?: number;
}

export interface Report {
  /** Such as `4.3`. */
  version: string;
  counts: Count[];
  losses: Loss[];
  /** The variables with which Kith answers as Mastodon did. */
  variables: Record<string, string>;
}

/** How far a step has come. It commits with the step's rows. */
export interface Tally {
  /** The key of the last row. */
  after?: string;
  done?: true;
  carried: number;
  leftOut: number;
  reasons: Record<string, { count: number; examples: string[] }>;
}

export function newTally(): Tally {
  return { carried: 0, leftOut: 0, reasons: {} };
}

export function noteReason(tally: Tally, why: string, example?: string, count = 1): void {
  const reason = tally.reasons[why] ?? { count: 0, examples: [] };
  tally.reasons[why] = reason;
  reason.count += count;
  if (example && reason.examples.length < MAX_EXAMPLES) reason.examples.push(example);
}

export function addsUp({ inMastodon, carried, leftOut, inKith = carried }: Count): boolean {
  return inMastodon === carried + leftOut && inKith === carried;
}

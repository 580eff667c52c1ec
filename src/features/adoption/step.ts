import type { Id } from "../../base/ids.js";
import type { Batch } from "./batch.js";
import type { Scene } from "./context.js";

/** Why a row is left out, or nothing if it is carried. */
// biome-ignore lint/suspicious/noConfusingVoidType: most steps end without a return
export type Outcome = string | void;

/** One kind of thing that is carried. In its SQL, the table is `t`. */
export interface Step<Row extends { id: Id } = { id: Id }, Loaded = unknown> {
  /** For the admin. */
  name: string;
  /** A version that lacks it has nothing to carry. */
  table: string;
  /** Which of the table's rows are this step's. */
  where?: string;
  /** More columns. */
  select?: string;
  joins?: string;
  /** The rows to read, in order, and how many others there are for each reason. */
  chosen?: { ids: BigInt64Array; passedOver: Record<string, number> };
  /** Columns that must name an account which is carried and not deleted. */
  accounts?: (keyof Row & string)[];
  /** Further accounts that `carry` will ask for. */
  others?(row: Row): (Id | null)[];
  /** Columns that must name a post which is carried. */
  posts?: (keyof Row & string)[];
  /** Of rows that agree in these expressions, only the first by `preferring` is carried. */
  unique?: string[];
  preferring?: string;
  /** What follows `from`, to count in Kith what has been carried. */
  stored?: string;
  /** It never calls `afterRows`, so another thread can write its batches. */
  plain?: true;
  /** Names a row in the report, in place of its id. */
  label?(row: Row): string;
  /** What all the rows of a batch need. */
  load?(rows: Row[]): Promise<Loaded>;
  carry(row: Row, batch: Batch, loaded: Loaded): Outcome | Promise<Outcome>;
}

export type Steps = (scene: Scene) => Step[];

/** What every row of Mastodon's has. */
export interface Dated {
  id: Id;
  created_at: number;
}

/** Checks a step against its own row, and lets it stand among others. */
export function step<Row extends { id: Id }, Loaded = undefined>(given: Step<Row, Loaded>): Step {
  return given as unknown as Step;
}

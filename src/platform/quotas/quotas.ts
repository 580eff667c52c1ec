/** A claim on a limit that starts afresh when its window ends. */
export interface WindowClaim {
  key: string;
  limit: number;
  /** The most to reserve. It is cut to a quarter of what is left, so that others find some too. */
  portion: number;
  /** What was spent without having been reserved. */
  owed: number;
  /** The end of the window, if this claim opens it. */
  endsAt: number;
}

/** A claim on a budget that can be spent at once, and comes back evenly over `period`. */
export interface BudgetClaim extends Pick<WindowClaim, "key" | "portion" | "owed"> {
  size: number;
  period: number;
}

export interface Reserved {
  key: string;
  /** What is now this process's to spend. */
  granted: number;
  /** In a window, what all processes have reserved. */
  used: number;
  /** When the window ends, or the budget is whole again. */
  endsAt: number;
}

/**
 * Rate limits that all processes on the database share. A process reserves a portion, and spends it
 * from memory. Claims use no transaction, and so may be made during one. They give undefined while
 * the database is away.
 */
export interface Quotas {
  claimWindows(claims: WindowClaim[], now: number): Promise<Reserved[] | undefined>;
  claimBudget(claim: BudgetClaim, now: number): Promise<Reserved | undefined>;
  close(): Promise<void>;
}

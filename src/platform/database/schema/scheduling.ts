import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";

export interface SchedulingTables {
  /** A row goes in the transaction that publishes its post. */
  scheduled_posts: {
    id: Id;
    account_id: Id;
    scheduled_at: number;
    /** The posts feature's `NewPost`. */
    draft: JsonColumn<object>;
    idempotency_key: string | null;
    /** Why it did not go out. It then waits for a new time. */
    failure: string | null;
    created_at: number;
  };
}

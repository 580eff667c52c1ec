import type { Generated } from "kysely";
import { MINUTE } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";

/** How long a silent entry in `event_listeners` counts, and one in `event_log` is kept. */
export const LISTENER_LIFETIME: number = MINUTE;

export interface SystemTables {
  settings: { name: string; value: string };
  /** When each periodic job was last enqueued. */
  schedules: { name: string; last_at: number };
  /** Its key has another name on each database: use full-text.ts. */
  post_search: { words: string };
  /** SQLite only. */
  jobs: {
    id: Generated<number>;
    name: string;
    payload: JsonColumn<{ payload: unknown }>;
    key: string | null;
    run_at: number;
    attempts: Generated<number>;
    /** When the worker that is running it last gave a sign of life. */
    locked_at: number | null;
    /** A newer job took its key while it was running. */
    replaced: Generated<boolean>;
  };
  /** Jobs during which the process kept dying. */
  jobs_set_aside: {
    id: Id;
    name: string;
    payload: JsonColumn<{ payload: unknown; cause?: string }>;
    set_aside_at: number;
  };
  /** SQLite only: the processes that want to hear the others' events. */
  event_listeners: { name: string; seen_at: number };
  /** SQLite only: recent events, written only while another process listens. */
  event_log: { id: Generated<number>; message: string; sent_at: number };
}

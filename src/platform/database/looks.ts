import { setImmediate } from "node:timers/promises";
import { SECOND } from "../../base/clock.js";
import type { Changes } from "./driver.js";

/** Every request waits for a look, so a connection that has gone silent is not waited for long. */
const PATIENCE = SECOND / 2;

/** Has the callers of one turn of the event loop share a look at what has changed, one look at a time. */
export function shareLooks(look: Changes["catchUp"]): () => Promise<void> {
  let running: Promise<void> | undefined;
  let next: Promise<void> | undefined;

  function orAnother(first: Promise<void>): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    const second = new Promise<void>((resolve) => {
      timer = setTimeout(() => resolve(look()), PATIENCE);
    });
    return Promise.race([first, second]).finally(() => {
      clearTimeout(timer);
      running = undefined;
    });
  }

  async function soon(): Promise<void> {
    await setImmediate();
    next = undefined;
    const first = look();
    running = first && orAnother(first);
    return running;
  }

  return () => {
    // One that is under way began too early for this caller.
    next ??= running ? running.then(soon, soon) : soon();
    return next;
  };
}

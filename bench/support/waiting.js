import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE = 20_000;

/** Fails with `late()` if `promise`, which stands for `count` pieces of work, takes far too long. */
export function inTime(promise, count, late) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(late())), PATIENCE + count * 250).unref();
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Asks until `holds`, and says whether it had to wait. */
export async function until(holds, failure) {
  const deadline = performance.now() + PATIENCE;
  let waited = false;
  while (!(await holds())) {
    if (performance.now() > deadline) throw new Error(failure);
    waited = await sleep(100, true);
  }
  return waited;
}

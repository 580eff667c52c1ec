import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { JsonObject } from "../../base/json.js";
import type { Store } from "./store.js";

export interface StoreCheck {
  name: string;
  /**
   * Rejects if the store breaks the rule. It needs a new, empty store that nothing listens to.
   * `hurry` is called while it waits for a task, so that a test can move its clock on.
   */
  check(store: Store, hurry?: () => unknown): Promise<void>;
}

const ID = "https://store.example/notes/1";
const LIST = "any name, not only a URL";
const POLL_INTERVAL = 10;
const MAX_POLLS = 1500;

/** What the engine counts on from a Store. It runs in any test runner, or in none. */
export const storeContract: readonly StoreCheck[] = [
  {
    name: "gives a document back whole, and as a copy",
    async check(store) {
      const document = { id: ID, "ex:odd": [null, 1.5, false, { text: "\0 \ud800 😀" }] };
      await store.transaction(ID, (writer) => writer.put(document));
      const [first] = await store.get([ID]);
      assert.ok(first);
      first.changed = true;
      assert.deepEqual(await store.get([ID, `${ID}/absent`, ID.toUpperCase()]), [document]);
      assert.deepEqual(await store.get([]), []);
    },
  },
  {
    name: "inserts only under a free id, and puts under any",
    check: (store) =>
      store.transaction(ID, async (writer) => {
        assert.equal(await writer.insert({ id: ID, first: true }), true);
        assert.equal(await writer.insert({ id: ID, second: true }), false);
        assert.deepEqual(await writer.get([ID]), [{ id: ID, first: true }]);
        await writer.put({ id: ID, third: true });
        assert.deepEqual(await writer.get([ID]), [{ id: ID, third: true }]);
      }),
  },
  {
    name: "keeps each item of a collection once",
    async check(store) {
      await store.transaction(ID, async (writer) => {
        assert.equal(await writer.add(LIST, "a"), true);
        assert.equal(await writer.add(LIST, "a"), false);
        assert.equal(await writer.add(LIST, "b"), true);
        assert.equal(await writer.remove(LIST, "b"), true);
        assert.equal(await writer.remove(LIST, "b"), false);
        assert.equal(await writer.count(LIST), 1);
      });
      assert.equal(await store.contains(LIST, "a"), true);
      assert.equal(await store.contains(LIST, "b"), false);
      assert.equal(await store.contains("another", "a"), false);
      assert.equal(await store.count("another"), 0);
    },
  },
  {
    name: "pages newest first, without gaps or repeats while the collection changes",
    async check(store) {
      await store.transaction(ID, async (writer) => {
        for (const item of ["b", "e", "a", "d", "c"]) await writer.add(LIST, item);
      });
      const first = await store.items(LIST, { limit: 2 });
      assert.deepEqual(first.items, ["c", "d"]);
      await store.transaction(ID, async (writer) => {
        await writer.remove(LIST, "d");
        await writer.add(LIST, "f");
        await writer.add(LIST, "g");
      });
      const rest = await store.items(LIST, { limit: 3, cursor: first.next });
      assert.deepEqual([rest.items, rest.next], [["a", "e", "b"], undefined]);
      assert.ok(Array.isArray((await store.items(LIST, { limit: 2, cursor: "'\0" })).items));
    },
  },
  {
    name: "keeps nothing of a transaction that fails",
    async check(store, hurry) {
      const ran = listen(store);
      const failure = new Error("on purpose");
      const failing = store.transaction(ID, async (writer) => {
        await writer.put({ id: ID });
        await writer.add(LIST, "a");
        await writer.enqueue({ from: "failed" });
        throw failure;
      });
      await assert.rejects(failing, failure);
      assert.deepEqual(await store.get([ID]), []);
      assert.equal(await store.count(LIST), 0);
      await store.transaction(ID, (writer) => writer.enqueue({ from: "committed" }));
      await until(() => ran.length > 0, hurry);
      assert.deepEqual(ran, [{ from: "committed" }]);
    },
  },
  {
    name: "does not let transactions with one subject overlap",
    async check(store) {
      const countUp = (): Promise<void> =>
        store.transaction(ID, async (writer) => {
          const [counter] = await writer.get([ID]);
          await sleep(1);
          await writer.put({ id: ID, count: Number(counter?.count ?? 0) + 1 });
        });
      await Promise.all([countUp(), countUp(), countUp()]);
      assert.deepEqual(await store.get([ID]), [{ id: ID, count: 3 }]);
    },
  },
  {
    name: "runs a task after its commit, and again until it succeeds",
    async check(store, hurry) {
      const found: number[] = [];
      store.listen(async () => {
        found.push((await store.get([ID])).length);
        if (found.length === 1) throw new Error("on purpose");
      });
      await store.transaction(ID, async (writer) => {
        await writer.enqueue({});
        await sleep(POLL_INTERVAL);
        await writer.put({ id: ID });
      });
      await until(() => found.length > 1, hurry);
      assert.deepEqual(found, [1, 1]);
    },
  },
];

function listen(store: Store): JsonObject[] {
  const ran: JsonObject[] = [];
  store.listen(async (task) => void ran.push(task));
  return ran;
}

async function until(done: () => boolean, hurry?: () => unknown): Promise<void> {
  for (let polls = 0; !done(); polls++) {
    assert.ok(polls < MAX_POLLS, "The store did not run a task within 15 seconds");
    await hurry?.();
    await sleep(POLL_INTERVAL);
  }
}

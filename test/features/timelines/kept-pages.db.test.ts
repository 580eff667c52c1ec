import { expect, inject, onTestFinished, test, vi } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { CachedView } from "../../../src/platform/database/view.js";
import { createManualClock } from "../../support/clock.js";
import { countStatements, recordStatements } from "../../support/database.js";
import { follow, settle, startServer } from "../../support/server.js";
import { say } from "../posts/support.js";

const HOME = "/api/v1/timelines/home";
const ACCOUNT_ACTS = "follow unfollow block unblock mute unmute remove_from_followers".split(" ");

/** Alice reads on one node. On SQLite a second would only make her node drop everything. */
async function setUp() {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const reading =
    inject("dialect") === "postgres" ? await startServer({ clock, config: server.config }) : server;
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  const admin = await server.user("admin", { admin: true });
  await follow(alice, bob);
  await follow(alice, carol);
  let asked = 0;
  const read = (query = "") =>
    reading.request("GET", HOME + query, undefined, { authorization: `Bearer ${alice.token}` });
  const isKept = async () => (await countStatements(reading.db, read)) === 0;

  /** The page is in memory before `change`, and after it is what a page made anew is. */
  async function changes(name: string, change: () => Promise<unknown>, { maybe = false } = {}) {
    await vi.waitUntil(isKept, { interval: 1, timeout: 20_000 });
    const before = await read();
    const done = await change();
    if (!maybe) expect(done?.status ?? 200, `${name}: ${done?.text}`).toBe(200);
    const [kept, anew] = [await read(), await read(`?unused=${asked++}`)];
    expect(kept.text, name).toBe(anew.text);
    if (!maybe) expect(kept.text, name).not.toBe(before.text);
    await settle(server);
    return done?.body ?? done;
  }
  return { clock, server, reading, alice, bob, carol, admin, read, isKept, changes };
}

const post = (user, path, body = {}) => user.request("POST", `/api/v1/${path}`, body);

test("a kept page shows each thing that its reader does with a post", async () => {
  const { alice, bob, changes } = await setUp();
  const poll = { options: ["Rye", "Wheat"], expires_in: 600 };
  const { id } = await changes("post", () => say(bob, "@alice #bread", { poll }));
  const own = await changes("own post", () => say(alice, "Mine"));
  for (const act of ["favourite", "bookmark", "reblog", "mute"]) {
    await changes(act, () => post(alice, `statuses/${id}/${act}`));
    await changes(`un${act}`, () => post(alice, `statuses/${id}/un${act}`));
  }
  await changes("pin", () => post(alice, `statuses/${own.id}/pin`));
  await changes("vote", () => post(alice, `polls/${id}/votes`, { choices: [0] }));
  const filter = await changes("filter", () =>
    alice.request("POST", "/api/v2/filters", {
      title: "Food",
      context: ["home"],
      keywords_attributes: [{ keyword: "bread" }],
    }),
  );
  await changes("keyword", () =>
    alice.request("POST", `/api/v2/filters/${filter.id}/keywords`, { keyword: "mine" }),
  );
  await changes("filtered post", () =>
    alice.request("POST", `/api/v2/filters/${filter.id}/statuses`, { status_id: id }),
  );
});

test("a kept page loses at once what its reader may no longer see, and gains it back", async () => {
  const { alice, bob, carol, admin, changes } = await setUp();
  const { id } = await say(bob, "For followers", { visibility: "private" });
  const mention = await say(carol, "Hello @bob #rye");
  for (const act of ["mute", "unmute", "block"])
    await changes(act, () => post(alice, `accounts/${bob.id}/${act}`));
  await changes("an edit that drops a blocked mention", () =>
    carol.request("PUT", `/api/v1/statuses/${mention.id}`, { status: "Hello" }),
  );
  await post(alice, `accounts/${bob.id}/unblock`);
  await changes("follow", () => post(alice, `accounts/${bob.id}/follow`));
  await changes("profile", () =>
    bob.request("PATCH", "/api/v1/accounts/update_credentials", { display_name: "Baker" }),
  );
  await changes("suspension", () =>
    post(admin, `admin/accounts/${bob.id}/action`, { type: "suspend" }),
  );
  await changes("reinstatement", () => post(admin, `admin/accounts/${bob.id}/unsuspend`));

  const { body: list } = await post(alice, "lists", { title: "Apart", exclusive: true });
  await changes("set apart", () =>
    post(alice, `lists/${list.id}/accounts`, { account_ids: [carol.id] }),
  );
  await post(alice, "tags/rye/follow");
  await changes("an edit that adds a followed hashtag", () =>
    carol.request("PUT", `/api/v1/statuses/${mention.id}`, { status: "Hello #rye" }),
  );
  await changes("limit", () =>
    post(admin, `admin/accounts/${carol.id}/action`, { type: "silence" }),
  );
  await changes("no longer apart", () =>
    alice.request("PUT", `/api/v1/lists/${list.id}`, { title: "Apart", exclusive: false }),
  );
  await changes("delete", () => bob.request("DELETE", `/api/v1/statuses/${id}`));
  await changes("blocked by", () => post(carol, `accounts/${alice.id}/block`));
});

test("a kept page gains what is hidden no longer, though nothing on it has changed", async () => {
  const { alice, bob, admin, server, changes } = await setUp();
  const dave = await server.user("dave");
  await post(alice, "tags/rye/follow");
  await post(bob, `statuses/${(await say(admin, "Boosted")).id}/reblog`);
  await say(dave, "#rye");
  await changes("blocked by", () => post(admin, `accounts/${alice.id}/block`));
  await changes("unblocked by", () => post(admin, `accounts/${alice.id}/unblock`));
  const sanction = `admin/accounts/${dave.id}`;
  await changes("limit", () => post(admin, `${sanction}/action`, { type: "silence" }));
  await changes("end of the limit", () => post(admin, `${sanction}/unsilence`));
});

test("a kept page changes when a mute, a pause of boosts, a filter or a poll ends", async () => {
  const { clock, alice, bob, carol, admin, changes } = await setUp();
  await say(bob, "Muted");
  await say(alice, "Bread?", { poll: { options: ["Rye", "Wheat"], expires_in: 40 * 60 } });
  await post(carol, `statuses/${(await say(admin, "Boosted")).id}/reblog`);
  await post(alice, `accounts/${bob.id}/mute`, { duration: 10 * 60 });
  await post(alice, `accounts/${carol.id}/follow`, { hide_reblogs_for: 20 * 60 });
  await alice.request("POST", "/api/v2/filters", {
    title: "Food",
    context: ["home"],
    expires_in: 30 * 60,
    keywords_attributes: [{ keyword: "bread" }],
  });
  for (const name of ["mute", "boosts", "filter", "poll"])
    await changes(name, async () => void (await clock.advance(10 * MINUTE)));
});

test("a kept page is that of its own reader, and ends with her token", async () => {
  const { server, reading, alice, bob, read, isKept } = await setUp();
  await say(alice, "Only mine", { visibility: "direct" });
  await vi.waitUntil(isKept, { timeout: 20_000 });
  const authorization = `Bearer ${bob.token}`;
  expect((await reading.request("GET", HOME, undefined, { authorization })).body).toEqual([]);
  const [{ id }] = (await server.auth.tokens.list(alice.id)).items;
  await server.auth.tokens.revoke(id);
  expect((await read()).status).toBe(401);
});

test("a kept page outlasts what does not concern it", async () => {
  const { alice, admin, carol, server, isKept } = await setUp();
  const dave = await server.user("dave");
  await say(alice, "Mine");
  await vi.waitUntil(isKept, { timeout: 20_000 });
  await follow(dave, admin);
  await post(carol, `statuses/${(await say(admin, "Elsewhere")).id}/favourite`);
  expect(await isKept()).toBe(true);
});

test("after any run of acts, a kept page is what a new one would be", async () => {
  const { alice, bob, carol, changes } = await setUp();
  let state = 21;
  const pick = (choices) => {
    state = (state * 48_271) % 2_147_483_647;
    return choices[state % choices.length];
  };
  const [users, ids] = [[alice, bob, carol], [(await say(bob, "First")).id]];
  const text = () => pick(["Plain", "@alice hello", "@bob @carol hello", "#rye"]);
  async function write(user) {
    const more = pick([{}, {}, { in_reply_to_id: pick(ids) }, { quoted_status_id: pick(ids) }]);
    const visibility = pick(["public", "public", "private", "direct"]);
    const { body } = await post(user, "statuses", { status: text(), visibility, ...more });
    if (body.id) ids.push(body.id);
  }
  const acts = [
    write,
    write,
    (user) =>
      post(user, `accounts/${pick(users).id}/${pick([...ACCOUNT_ACTS, "follow", "unblock"])}`),
    (user) => post(user, `statuses/${pick(ids)}/${pick(["reblog", "unreblog", "favourite"])}`),
    (user) =>
      user.request(pick(["PUT", "DELETE"]), `/api/v1/statuses/${pick(ids)}`, { status: text() }),
    () => post(alice, `tags/rye/${pick(["follow", "unfollow"])}`),
  ];
  for (let step = 0; step < 80; step++)
    await changes(`step ${step}`, () => pick(acts)(pick(users)), { maybe: true });
});

test("every table that a page or a look-up reads is among its sources", async () => {
  const { reading, alice, bob, carol, read } = await setUp();
  const { id } = await say(bob, "@alice #bread", {
    poll: { options: ["a", "b"], expires_in: 600 },
  });
  await say(carol, "Quoting", { quoted_status_id: id });
  const tablesIn = (statements) =>
    new Set(
      statements
        .flatMap(({ sql }) => [...sql.matchAll(/(?<!distinct )(?:from|join) "?(\w+)\b(?!\()/g)])
        .map(([, name]) => name)
        .filter((name) => !["shown", "heads"].includes(name)),
    );
  const recall = vi.spyOn(CachedView.prototype, "recall");
  onTestFinished(() => recall.mockRestore());
  await reading.request("GET", `/api/v1/accounts/relationships?id[]=${bob.id}`, undefined, {
    authorization: `Bearer ${alice.token}`,
  });
  await read();
  for (const [lookup, keys] of new Map(recall.mock.calls.filter(([, keys]) => keys.length > 0))) {
    const statements = await recordStatements(reading.db, () => lookup.load(reading.db, keys));
    const sources = new Set(lookup.sources.map(({ table }) => table));
    expect(tablesIn(statements), lookup.name).toEqual(sources);
  }

  // Look-ups answer for themselves, so these are only the statements that are run beside them.
  const [run, named] = [[], new Set()];
  await reading.db.view().derive({ name: "probe", bytes: 1 }, "", Date.now(), async (on) => {
    on.deriving.reads = ({ sources }) => void sources.map(({ table }) => named.add(table));
    on.run = async (statement, params) => {
      let rows = [];
      run.push(
        ...(await recordStatements(
          reading.db,
          async () => (rows = await reading.db.run(statement, params)),
        )),
      );
      return rows;
    };
    const { items } = await reading.timelines.home(alice.id, {}, on);
    await reading.posts.views(alice.id, items, { on });
    return { bytes: 1 };
  });
  const lookedUp = ["account_stats", "filters", "filter_keywords", "filter_posts"];
  expect([...tablesIn(run)].filter((table) => !lookedUp.includes(table)).sort()).toEqual(
    [...named].sort(),
  );
});

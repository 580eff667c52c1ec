import fc from "fast-check";
import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { createPages } from "../../../src/http/pages/pages.js";
import { PUBLIC } from "../../support/peer.js";
import { settle } from "../../support/server.js";
import { BAIT, MARKER, plantSecrets, type Secrets } from "./secrets.js";

const SEED = Number(process.env.LEAK_SEED ?? 1);
const ACTIVITIES = Number(process.env.LEAK_ACTIVITIES ?? 500);
const SLOW = { timeout: 600_000 };

const VERBS = `Create Update Delete Undo Announce Like Add Remove Accept Reject Flag Listen Offer
  Activity EmojiReact ex:Odd`.split(/\s+/);
const NOUNS = "Note Question Collection Place Tombstone Person Follow Block".split(" ");

/** Activities about the secrets, from someone who knows every id. */
function activities({ uris, activityUris, alice, outsiders, strangers }: Secrets, sender: string) {
  const secret = fc.constantFrom(...uris);
  const own = fc.constantFrom(...[1, 2, 3].map((serial) => `${sender}/things/${serial}`));
  const id = fc.oneof({ weight: 5, arbitrary: secret }, fc.constantFrom(...activityUris), own);
  const actor = fc.oneof(
    { weight: 4, arbitrary: fc.constant(sender) },
    fc.constantFrom(undefined, null, alice.uri),
  );
  const typeFrom = (names: string[]) => {
    const name = fc.constantFrom(...names);
    const common = fc.constantFrom("Create", "Update", "Undo", "Like");
    return fc.oneof(name, common, fc.tuple(name, common), fc.tuple(common, name));
  };
  const readers = [
    PUBLIC,
    `${sender}/followers`,
    ...[...outsiders, ...strangers].map(({ uri }) => uri),
  ];
  const to = fc.subarray(readers, { maxLength: 3 });
  const { object } = fc.letrec((tie) => ({
    embedded: fc.record(
      {
        id,
        type: fc.oneof(typeFrom([...VERBS, ...NOUNS]), fc.constant("Note")),
        actor,
        attributedTo: actor,
        object: fc.oneof({ maxDepth: 2 }, id, tie("embedded")),
        inReplyTo: id,
        items: fc.array(id, { maxLength: 3 }),
        content: fc.constant("Nosy"),
        to,
      },
      { requiredKeys: ["id", "type"] },
    ),
    object: fc.oneof(
      id,
      tie("embedded"),
      tie("embedded"),
      fc.array(id, { minLength: 1, maxLength: 2 }),
    ),
  }));
  const target = fc.oneof(id, fc.constant(`${sender}/featured`));
  const anything = fc.record(
    { id: own, type: typeFrom(VERBS), actor, object, target, to, bcc: to, tag: object },
    { requiredKeys: ["type", "object"] },
  );
  // Most of those are refused at the door, so some are sure to be well formed but for their aim.
  const claimed = fc.record({
    id: secret,
    type: typeFrom(["Note", "Like", "Announce", "Listen"]),
    object: fc.option(id, { nil: undefined }),
  });
  const aimed = fc.record({ type: typeFrom(VERBS), object: fc.oneof(secret, claimed), to });
  return fc.oneof(anything, aimed);
}

/** Notes each place where a marker shows, and which one. */
function createWatch() {
  const found = new Map<string, string[]>();
  return {
    look(where: string, text: string) {
      const markers = text.match(new RegExp(`${MARKER}\\w*`, "gi"));
      if (markers) found.set(where, markers);
    },
    places: () => [...found.keys()],
    markers: () => new Set([...found.values()].flat()),
  };
}

type Watch = ReturnType<typeof createWatch>;
type Get = (url: string) => Promise<{ text: string; body?: { next?: string; first?: string } }>;

/** Every document and collection that concerns the secrets or the reader, page by page. */
async function readDocuments(world: Secrets, reader: string, get: Get, watch: Watch) {
  const { server, alice, outsiders, uris, activityUris } = world;
  const under = (ids: string[], names: string) =>
    ids.flatMap((id) => names.split(" ").map((name) => `${id}/${name}`));
  const urls = [
    ...uris,
    ...activityUris,
    ...under(uris, "replies likes shares"),
    ...under(
      [alice.uri, reader, ...outsiders.map(({ uri }) => uri)],
      "inbox outbox featured liked",
    ),
  ];
  for (let url of new Set(urls.filter((each) => each.startsWith(server.url)))) {
    while (url) {
      const { text, body } = await get(url);
      watch.look(`${reader} reads ${url}`, text);
      url = body?.first ?? body?.next;
    }
  }
}

/** The routes that the server has, each with every id that could open a secret. */
function everyRoute({ server, postIds, otherIds }: Secrets) {
  const pages = createPages(server, { signInOnly: false }).routes;
  const table = [
    ...server.routes.map((route) => ({ ...route, page: false })),
    ...pages.map((route) => ({ ...route, page: true })),
  ].filter(({ method, path }) => method !== "ALL" && !path.startsWith("/api/v1/streaming"));
  const calls = table.flatMap(({ method, path, page }) => {
    const parts = path.replace(/\{.*?\}(?=\/|\?|$)/g, (pattern) =>
      pattern.includes("@") ? "@" : "",
    );
    const ids = /:(?!name|tag)/.test(parts) ? [...postIds, ...otherIds] : [postIds[0]];
    return ids.flatMap((id) => {
      const filled = parts
        .replace(/:\w+@/g, "@alice")
        .replace(/:(name|tag)\b/g, BAIT)
        .replace(/:\w+\??|\*/g, id);
      const feed = page && method === "GET" && /^\/(@alice|tags\/\w+)$/.test(filled);
      return [filled, ...(feed ? [`${filled}.rss`] : [])].map((each) => ({
        method,
        route: `${method} ${path}`,
        path: each,
        page,
        id,
      }));
    });
  });
  const reads = calls.filter(({ method }) => method === "GET");
  return { size: table.length, reads, writes: calls.filter(({ method }) => method !== "GET") };
}

async function callRoutes(world: Secrets, user, calls, watch: Watch) {
  const { server, alice, postIds, uris } = world;
  const shut = new Set<string>();
  for (const { method, route, path, page, id } of calls) {
    if (shut.has(route)) continue;
    const searches = /search/.test(path) ? [BAIT, `#${BAIT}`, MARKER.slice(0, 3), ...uris] : [BAIT];
    for (const q of searches) {
      const params = {
        q,
        resolve: "true",
        account_id: alice.id,
        in_reply_to_id: id,
        reply_to: id,
        post: id,
        status_id: id,
        status: "Nosy",
        "choices[]": "0",
      };
      const query = new URLSearchParams(/search/.test(path) ? { q, resolve: "true" } : params);
      for (const each of postIds)
        for (const name of ["id[]", "status_ids[]"]) query.append(name, each);
      const url = `${path}?${query}`;
      const answer = await (!user
        ? server.request(method, url)
        : page && method === "GET"
          ? user.browser.get(url)
          : page
            ? user.browser.post(path, Object.fromEntries(query))
            : user.request(method, url));
      if (page && user && method !== "GET" && /sign-out|sessions/.test(path))
        await user.browser.adopt(user);
      expect(answer.status, `${method} ${path}`).toBeLessThan(500);
      // A route that refuses the caller for who they are does so whatever the id.
      if (/"code":"(admin|token)_required"|This page is for admins/.test(answer.text))
        shut.add(route);
      watch.look(`${user?.username ?? "a visitor"} calls ${method} ${path}`, answer.text);
    }
  }
}

async function whatWasSent(world: Secrets, watch: Watch) {
  const { server, clock, alice, streamOfCarol } = world;
  for (let hours = 0; hours < 2; hours++) {
    await settle(server);
    clock.advance(HOUR / 2);
  }
  // Events are streamed in order, so all that came before this one have been.
  await server.posts.create(alice.id, { text: "The end" });
  await streamOfCarol.until(({ payload }) => payload?.includes("The end"));
  for (const [way, sent] of Object.entries(world.sentOut())) watch.look(way, JSON.stringify(sent));
}

test(
  "whatever outsiders send to outboxes and inboxes, no private post comes back",
  SLOW,
  async () => {
    const world = await plantSecrets();
    const { server, outsiders, strangers } = world;
    const watch = createWatch();
    const statuses = new Set<number>();
    for (const [index, sender] of [...outsiders, ...strangers].entries()) {
      const numRuns = Math.ceil(ACTIVITIES / 6);
      const sample = fc.sample(activities(world, sender.uri), { seed: SEED * 10 + index, numRuns });
      for (const [serial, generated] of sample.entries()) {
        let activity = generated;
        // One that comes twice takes another way through an inbox.
        for (const inbox of "send" in sender ? [server, outsiders[serial % 3]] : [undefined]) {
          const answer = await (inbox
            ? sender.send(inbox, activity)
            : sender.request("POST", `${sender.uri}/outbox`, activity));
          activity = answer.activity ?? activity;
          expect(answer.status, JSON.stringify(activity)).toBeLessThan(500);
          statuses.add(answer.status);
          watch.look(`${sender.uri} sends ${JSON.stringify(activity)}`, answer.text);
        }
      }
    }
    await settle(server);
    for (const user of outsiders)
      await readDocuments(world, user.uri, (url) => user.request("GET", url), watch);
    for (const { uri, get } of strangers) await readDocuments(world, uri, get, watch);
    await readDocuments(world, "a visitor", (url) => server.request("GET", url), watch);
    const { reads } = everyRoute(world);
    const statusReads = reads.filter(({ path }) =>
      /^\/api\/v1\/(statuses|notif|conv|timelines)/.test(path),
    );
    for (const user of outsiders) await callRoutes(world, user, statusReads, watch);
    await whatWasSent(world, watch);

    expect(watch.places()).toEqual([]);
    expect([...statuses]).toEqual(expect.arrayContaining([201, 202, 400, 403]));
  },
);

test(
  "no route gives a private post to an outsider, or to one whose access has ended",
  SLOW,
  async () => {
    const world = await plantSecrets();
    const { size, reads, writes } = everyRoute(world);
    expect(size).toBeGreaterThan(300);

    // The same calls do find every secret, for someone who may read it.
    const [seen, watch] = [createWatch(), createWatch()];
    await callRoutes(world, world.carol, reads, seen);
    expect([...seen.markers()]).toEqual(expect.arrayContaining(world.markers));

    for (const user of [undefined, ...world.outsiders]) await callRoutes(world, user, reads, watch);
    // Backwards too, so that taking a favourite back does not always come after a refused one.
    const [mal, removed, blocked] = world.outsiders;
    await callRoutes(world, mal, writes, watch);
    await callRoutes(world, removed, writes, watch);
    await callRoutes(world, blocked, writes.toReversed(), watch);
    await callRoutes(world, mal, reads, watch);
    await whatWasSent(world, watch);
    expect(watch.places()).toEqual([]);
  },
);

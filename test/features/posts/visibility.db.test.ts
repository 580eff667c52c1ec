import { expect, test } from "vitest";
import { createVisitor } from "../../http/pages/support.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";
import { say } from "./support.js";

const ALL = ["public", "unlisted", "private", "direct"];
const [OPEN, LISTED, FOLLOWED] = [ALL.slice(0, 2), ["public"], ALL.slice(0, 3)];

/** What each viewer gets: on asking for it, unasked at home, on the public timelines, and by boosting. */
const EXPECTED = {
  author: { asks: ALL, home: ALL, listed: LISTED, boosts: FOLLOWED },
  follower: { asks: FOLLOWED, home: FOLLOWED, listed: LISTED, boosts: OPEN },
  pending: { asks: OPEN, home: [], listed: LISTED, boosts: OPEN },
  mentioned: { asks: ALL, home: [], listed: LISTED, boosts: OPEN },
  stranger: { asks: OPEN, home: [], listed: LISTED, boosts: OPEN },
  anonymous: { asks: OPEN, home: [], listed: LISTED, boosts: [] },
  blocked: { asks: [], home: [], listed: [], boosts: [] },
  domain_blocked: { asks: [], home: [], listed: [], boosts: [] },
};

test.each(["the author's server", "another server"])(
  "every visibility, viewer and way of reading, on %s",
  async (where) => {
    const origin = await startServer();
    const remote = where === "another server";
    const here = remote ? await startServer() : origin;
    const author = await origin.user("author", { locked: true });
    await origin.accounts.update(author.id, { indexable: true });
    const viewers: Record<string, TestUser | undefined> = remote ? {} : { author };
    for (const name of ["follower", "pending", "mentioned", "stranger", "blocked"])
      viewers[name] = await here.user(name);
    viewers.anonymous = undefined;
    const shunned = await startServer();
    const outcast = await shunned.user("outcast");
    for (const user of [viewers.follower, viewers.pending, viewers.blocked, outcast])
      await follow(user, author);
    for (const user of [viewers.follower, viewers.blocked, outcast])
      await origin.relationships.accept(author.id, await author.idOf(user));
    await origin.relationships.block(author.id, await author.idOf(viewers.blocked));
    await origin.relationships.blockDomain(author.id, shunned.host);
    const root = await say(author, "Root");
    await settle(origin, here, shunned);

    const rows = [...Object.entries(viewers).map(([name, user]) => ({ name, user, server: here }))];
    if (remote) rows.push({ name: "domain_blocked", user: outcast, server: shunned });
    const streams = await Promise.all(
      rows.map(({ user, server }) => user && openStreams(server.url, user.token, "user", "public")),
    );
    const posts = [];
    for (const visibility of ALL) {
      const text = `@${viewers.mentioned.handle} secret${visibility} word #topic`;
      posts.push(await say(author, text, { visibility, in_reply_to_id: root.id }));
    }
    await settle(origin, here, shunned);
    for (const server of new Set([here, shunned])) await say(await server.user("last"), "The end");

    for (const [at, { name, user, server }] of rows.entries()) {
      const { asks, home, listed, boosts } = EXPECTED[name];
      const request = user?.request ?? server.request;
      const shownIn = (text: string) =>
        ALL.filter((visibility) => text.includes(`secret${visibility}`));
      const get = async (path: string) => (await request("GET", path)).text;
      const idOf = async ({ uri }) =>
        (
          await server.db.query
            .selectFrom("posts")
            .select("id")
            .where("uri", "=", uri)
            .executeTakeFirst()
        )?.id ?? "1";
      const [rootId, ...ids] = await Promise.all([root, ...posts].map(idOf));
      const each = async (read: (id: string, at: number) => Promise<string>) =>
        (await Promise.all(ids.map(read))).join();
      const check = (way: string, text: string, expected: string[]) =>
        expect.soft(shownIn(text), `${name}, ${way}`).toEqual(expected);

      check("status", await each((id) => get(`/api/v1/statuses/${id}`)), asks);
      check("history", await each((id) => get(`/api/v1/statuses/${id}/history`)), asks);
      check("context", await get(`/api/v1/statuses/${rootId}/context`), asks);
      const authorId = (await server.accounts.find(author.handle)).id;
      check("profile", await get(`/api/v1/accounts/${authorId}/statuses`), asks);
      check("home", await get("/api/v1/timelines/home"), home);
      check("public", await get("/api/v1/timelines/public"), listed);
      check("hashtag", await get("/api/v1/timelines/tag/topic"), listed);

      const browser = createVisitor(server);
      if (user) await browser.adopt(user);
      const page = async (id: string) =>
        (await browser.get(remote ? `/posts/${id}` : `/@author/${id}`)).text;
      check("page", await each(page), remote && !user ? [] : asks);

      const activityPub = async (_: string, at: number) =>
        user && remote
          ? server.federation.transport
              .fetch(posts[at].uri, user.uri)
              .then(JSON.stringify, () => "")
          : get(posts[at].uri);
      check("ActivityPub", await each(activityPub), asks);
      if (!user) continue;

      const searched = ["author", "mentioned"].includes(name) ? asks : listed;
      check("search", await get("/api/v2/search?q=word&type=statuses"), searched);
      await streams[at].until(({ payload }) => payload?.includes("The end"));
      const streamed = (stream: string) =>
        JSON.stringify(
          streams[at].messages.filter(
            (each) => each.event === "update" && each.stream[0] === stream,
          ),
        );
      check("user stream", streamed("user"), home);
      check("public stream", streamed("public"), listed);
      check(
        "boost",
        await each(async (id) => (await request("POST", `/api/v1/statuses/${id}/reblog`)).text),
        boosts,
      );
      await each(async (id) => (await request("POST", `/api/v1/statuses/${id}/unreblog`)).text);
      await settle(origin, here);
    }
  },
);

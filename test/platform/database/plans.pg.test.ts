import { expect, onTestFinished, test } from "vitest";
import { connectDirectly } from "../../../src/platform/database/postgres/connection.js";
import { recordStatements } from "../../support/database.js";
import { startServer } from "../../support/server.js";

const [ACCOUNTS, PAGE] = [1000, 20];

interface Plan {
  "Relation Name"?: string;
  "Actual Rows": number;
  "Actual Loops": number;
  Plans?: Plan[];
}

/** The most rows that one step takes from a table. */
function mostRead(plan: Plan): number {
  const own = plan["Relation Name"] ? plan["Actual Rows"] * plan["Actual Loops"] : 0;
  return Math.max(own, ...(plan.Plans ?? []).map(mostRead));
}

test("a page of a filtered list reads about a page, by a custom plan and by a generic one", async () => {
  const server = await startServer();
  const [star, viewer] = [await server.user("star"), await server.user("viewer")];
  const { id: postId } = await star.masto.v1.statuses.create({ status: "Hello" });
  const client = await connectDirectly({ url: server.config.postgres?.url ?? "" });
  onTestFinished(() => client.end());
  const fans = `generate_series(1, ${ACCOUNTS}) n`;
  await client.query(`
    insert into accounts (id, uri, username, domain, host, handle, local, created_at, updated_at)
      select n, 'https://fans.test/' || n, n, 'fans.test', 'fans.test', n || '@fans.test', false, 0, 0 from ${fans};
    insert into account_stats (account_id) select n from ${fans};
    insert into follows (id, follower_id, followed_id, local_follower, accepted, created_at)
      select n * 100 + k, n, case k when 0 then ${star.id} else (n + k) % ${ACCOUNTS} + 1 end, false, true, 0
      from ${fans}, generate_series(0, 19) k order by k * 7919 % 20, n * 7919 % ${ACCOUNTS};
    insert into notifications (id, account_id, type, from_id, created_at)
      select id, followed_id, 'follow', follower_id, 0 from follows;
    insert into favourites (id, account_id, post_id) select n, n, ${postId} from ${fans};
    insert into posts (id, uri, account_id, local, visibility, thread_id, in_reply_to_id, created_at, body)
      select n * 100 + k, 'https://fans.test/posts/' || n * 100 + k, n, false, 'public', ${postId},
        case k when 0 then ${postId} end, 0, body
      from ${fans}, generate_series(0, 9) k, posts;
    analyze`);

  const page = { limit: PAGE, maxId: String(ACCOUNTS * 50) };
  const lists = {
    followers: () => server.relationships.followers(star.id, { ...page, viewerId: viewer.id }),
    notifications: () => server.notifications.list(star.id, page),
    favourites: () => server.posts.favouritedBy(viewer.id, postId, page),
    replies: () => server.posts.replies(viewer.id, { id: postId, accountId: star.id }, page),
  };
  const tooMany: string[] = [];
  for (const [name, list] of Object.entries(lists)) {
    const statements = await recordStatements(server.db, async () =>
      expect((await list()).items).toHaveLength(PAGE),
    );
    const { sql, parameters } = statements.find(({ sql }) => sql.includes('as "cursor"'));
    const values = parameters.map((value) => client.escapeLiteral(String(value)));
    await client.query(`prepare ${name} as ${sql}`);
    for (const kind of ["custom", "generic"]) {
      await client.query(`set plan_cache_mode = force_${kind}_plan`);
      const { rows } = await client.query(
        `explain (analyze, format json) execute ${name} (${values})`,
      );
      const read = mostRead(rows[0]["QUERY PLAN"][0].Plan);
      if (read > 3 * PAGE) tooMany.push(`${name}, ${kind}: ${read} rows`);
    }
  }
  expect(tooMany).toEqual([]);
});

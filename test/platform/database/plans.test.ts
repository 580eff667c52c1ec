import { expect, test } from "vitest";
import { connect, sqliteFile } from "../../../src/platform/database/sqlite/connection.js";
import { say, twoServers } from "../../features/posts/support.js";
import { recordStatements } from "../../support/database.js";
import { follow, settle } from "../../support/server.js";

const GROWING =
  "accounts other follows posts notifications documents deliveries feed_entries".split(" ");

test("daily commands and reads scan no table that grows", async () => {
  const { a, b, alice, bob } = await twoServers();
  const statements = await recordStatements(a.db, async () => {
    await follow(bob, alice);
    await say(bob, `@${alice.handle} #bread`);
    const { id } = await say(alice, "Hello");
    await settle(a, b);
    const bobId = await alice.idOf(bob);
    for (const path of ["timelines/home", "notifications", `accounts/${alice.id}/followers`]) {
      await alice.request("GET", `/api/v1/${path}`);
    }
    for (const path of ["notifications", "notifications/unread_count", "notifications/policy"]) {
      await alice.request("GET", `/api/v2/${path}`);
    }
    await a.posts.favourite(alice.id, id);
    await alice.request("DELETE", `/api/v1/statuses/${id}`);
    await a.relationships.previewDomainBlock(alice.id, b.host);
    await a.relationships.blockDomain(alice.id, b.host);
    for (const act of ["mute", "block", "unblock"]) await a.relationships[act](alice.id, bobId);
  });

  const connection = connect(sqliteFile(a.config.dataDir), "read");
  const scans = statements.flatMap(({ sql, parameters }) =>
    connection
      .execute(`explain query plan ${sql}`, parameters)
      .rows.filter(({ detail }) => GROWING.includes(/^SCAN (\w+)/.exec(detail)?.[1]))
      .map(({ detail }) => `${detail}: ${sql}`),
  );
  connection.native.close();
  expect(statements.length).toBeGreaterThan(100);
  expect(scans).toEqual([]);
});

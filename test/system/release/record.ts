import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { DAY } from "../../../src/base/clock.js";
import { SCHEMA_VERSION } from "../../../src/platform/database/migrate.js";
import { sqliteFile } from "../../../src/platform/database/sqlite/connection.js";
import { say } from "../../features/posts/support.js";
import { createManualClock } from "../../support/clock.js";
import { image } from "../../support/images.js";
import { follow, settle, startServer } from "../../support/server.js";
import { createNamedNetwork, FAR, ORIGIN } from "./network.js";

export const PASSWORD = "correct horse battery";
const TEXT = "Rye & 'wheat' 😀";

/** Lives a little on a new server, and writes down its database and what it then answers. */
export async function record(dialect: string) {
  const clock = createManualClock();
  const { network, servers } = createNamedNetwork();
  const start = async (origin: string) => {
    const server = await startServer({ clock, network, config: { origin } });
    servers.set(origin, server.url);
    return server;
  };
  const [server, far] = [await start(ORIGIN), await start(FAR)];
  const { relationships, timelines, moderation } = server;
  const alice = await server.user("alice", { password: PASSWORD, admin: true, locked: true });
  const others = await Promise.all(["bob", "carol", "dave"].map((name) => far.user(name)));
  const [bob, carol] = others;
  const [bobId, carolId, daveId] = await Promise.all(others.map(alice.idOf));

  await server.accounts.update(alice.id, { note: TEXT, fields: [{ name: "Bakes", value: TEXT }] });
  await follow(alice, bob);
  for (const fan of [bob, carol]) await follow(fan, alice);
  await relationships.accept(alice.id, bobId);
  await settle(server, far);
  const { severanceId } = await relationships.blockDomain(alice.id, "far.test");
  await relationships.unblockDomain(alice.id, "far.test");
  await server.healing.restore(alice.id, severanceId);
  await settle(server, far);
  for (const fan of [bob, carol]) await follow(fan, alice);
  await relationships.update(alice.id, bobId, { note: TEXT, notify: true, languages: ["en"] });
  await relationships.endorse(alice.id, bobId);
  await relationships.block(alice.id, daveId, { reason: TEXT });
  await relationships.mute(alice.id, carolId, { duration: 3600 });
  await relationships.blockDomain(alice.id, "paused.test", { mode: "pause" });
  const list = await timelines.lists.create(alice.id, { title: TEXT });
  await timelines.lists.add(alice.id, list.id, [bobId]);
  await alice.masto.v2.filters.create({
    title: "Rye",
    context: ["home"],
    keywordsAttributes: [{ keyword: "rye" }],
  });
  await alice.masto.v1.tags.$select("bread").follow();

  const picture = await server.media.upload(alice.id, {
    file: await image(64, 48, "jpeg"),
    description: TEXT,
  });
  const post = await say(alice, `${TEXT} #bread`, { media_ids: [picture.id] });
  await alice.masto.v1.statuses.$select(post.id).update({ status: `${TEXT}, sourdough #bread` });
  await alice.masto.v1.statuses.$select(post.id).pin();
  await say(bob, `@${alice.handle} Which?`, {
    poll: { options: ["Rye", "Wheat"], expires_in: 86_400 },
  });
  await say(bob, `@${alice.handle} Psst`, { visibility: "direct" });
  await settle(server, far);
  const poll = (await server.posts.ofAccount(alice.id, bobId)).items.find((each) => each.poll);
  for (const act of ["favourite", "bookmark", "boost"]) await server.posts[act](alice.id, poll.id);
  await alice.masto.v1.polls.$select(poll.id).votes.create({ choices: [0] });
  await server.posts.react(alice.id, poll.id, "🍞");
  await say(alice, "Quoting", {
    quoted_status_id: poll.id,
    interaction_policy: { can_reply: { always: ["followers"] } },
  });
  await say(alice, "Later", { scheduled_at: new Date(clock.now() + 365 * DAY).toISOString() });
  await server.about.change(alice.id, {
    title: "Bakers",
    registration: "approval",
    rules: "Share the bread",
    post_length: "900",
  });
  await server.announcements.add(alice.id, { text: TEXT });
  await server.joining.emails.set(alice.id, "alice@example.org");
  await server.joining.signUp({
    username: "erin",
    password: PASSWORD,
    reason: TEXT,
    client: { address: "192.0.2.1" },
  });
  await server.joining.blocks.add(alice.id, "ip", { value: "198.51.100.0/24", comment: TEXT });
  const report = await moderation.reports.file(alice.id, {
    accountId: bobId,
    postIds: [poll.id],
    comment: TEXT,
  });
  await alice.request("POST", `/api/kith/v1/admin/reports/${report.id}/notes`, { text: TEXT });
  const finn = await server.user("finn");
  await alice.request("POST", `/api/v1/admin/accounts/${finn.id}/action`, {
    type: "none",
    text: TEXT,
  });
  await moderation.domains.set(alice.id, "spam.test", { action: "sever", publicComment: TEXT });
  const imported = await server.imports.start(alice.id, {
    type: "mutes",
    file: Buffer.from(bob.handle),
    dryRun: true,
  });
  await settle(server, far);
  await say(alice, "Not sent yet", { visibility: "private" });

  const paths =
    `v1/accounts/verify_credentials v1/timelines/home v1/conversations v1/notifications?types[]=severed_relationships
    v1/accounts/relationships?id[]=${bobId}&id[]=${carolId}&id[]=${daveId} v1/domain_blocks
    v1/lists/${list.id}/accounts v2/filters v1/followed_tags v1/statuses/${post.id}/history
    v1/scheduled_statuses v2/search?q=sourdough v1/admin/domain_blocks v1/admin/reports
    v1/instance/rules v1/announcements v2/admin/accounts?status=pending v1/admin/ip_blocks
    kith/v1/admin/reports/${report.id}/notes kith/v1/admin/warnings
    kith/v1/severances/${severanceId}/relationships kith/v1/imports/${imported.id}`.split(/\s+/);
  const answers = {};
  for (const path of [...paths.map((each) => `/api/${each}`), "/users/alice"]) {
    const { status, body } = await alice.request("GET", path);
    if (status !== 200 || body.length === 0) throw new Error(`${path} shows nothing: ${status}`);
    answers[path] = body;
  }

  const { dataDir, postgres } = server.config;
  const write = (ending: string, text: string) =>
    writeFileSync(
      new URL(`formats/${SCHEMA_VERSION}.${dialect}.${ending}`, import.meta.url),
      `${text}\n`,
    );
  write("sql", postgres ? dumpPostgres(postgres.url) : dumpSqlite(sqliteFile(dataDir)));
  write(
    "json",
    JSON.stringify({ time: clock.now(), token: alice.token, mutedId: carolId, answers }),
  );
}

function dumpPostgres(url: string) {
  const flags = ["--inserts", "--no-owner", "--no-privileges", "--no-comments"];
  const dump = execFileSync("pg_dump", [...flags, url], { encoding: "utf8" });
  // Without headings, and the commands that only psql knows.
  return dump.replace(/^(\n*--\n-- .*\n--\n+|\\(un)?restrict .*\n)/gm, "");
}

function dumpSqlite(file: string) {
  const db = new Sqlite(file, { readonly: true });
  const all = (sql: string) => db.prepare(sql).pluck().all();
  const tables = all(
    "select name from pragma_table_list where schema = 'main' and name <> 'sqlite_schema' and type <> 'virtual' order by name",
  );
  const lines = [
    "pragma foreign_keys = off",
    ...all(`select sql from sqlite_schema where sql is not null and name <> 'sqlite_sequence'
      and name not in (select name from pragma_table_list where type = 'shadow')`),
    ...tables.flatMap((table) => {
      const values = all(`select 'quote("' || name || '")' from pragma_table_info('${table}')`);
      const rows = all(`select ${values.join(" || ',' || ")} from ${table}`);
      return rows.map((row) => `replace into ${table} values (${row})`);
    }),
  ];
  db.close();
  // It has no key, and gains rows as the other tables do.
  const counters = lines.filter((line) => line.startsWith("replace into sqlite_sequence"));
  const rest = lines.filter((line) => !counters.includes(line));
  return `${[...rest, "delete from sqlite_sequence", ...counters].join(";\n")};`;
}

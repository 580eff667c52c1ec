import { createPublicKey } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, inject, onTestFinished, test } from "vitest";
import { readSignature } from "../../../src/activitypub/signatures/request.js";
import { HOUR } from "../../../src/base/clock.js";
import { SCHEMA_VERSION } from "../../../src/platform/database/migrate.js";
import { sqliteFile } from "../../../src/platform/database/sqlite/connection.js";
import { say } from "../../features/posts/support.js";
import { createManualClock } from "../../support/clock.js";
import { createTestStorage } from "../../support/database.js";
import { queryPostgres } from "../../support/postgres.js";
import { settle, startServer } from "../../support/server.js";
import { createNamedNetwork, FAR, ORIGIN } from "./network.js";
import { PASSWORD, record } from "./record.js";

// formats/ holds a database of each released schema version, with what that release answered from
// it. Never edit one. Its keys, token and password were made for it, and open nothing else.

const dialect = inject("dialect");
const folder = new URL("formats/", import.meta.url);
const versions = readdirSync(folder)
  .filter((name) => name.endsWith(`.${dialect}.sql`))
  .map(parseFloat);
const read = (version: number, ending: string) =>
  readFileSync(new URL(`${version}.${dialect}.${ending}`, folder), "utf8");

/** What a reader may do is not stored, and grows. Nor is the picture of an account that has none. */
const onlyData = (name: string, value: unknown) =>
  name === "current_user" || (name.startsWith("avatar") && `${value}`.includes("/defaults/"))
    ? undefined
    : value;

test("this schema version has been recorded (if not, run with RECORD_FORMAT=1)", async () => {
  if (process.env.RECORD_FORMAT && !versions.includes(SCHEMA_VERSION)) await record(dialect);
  expect(read(SCHEMA_VERSION, "sql")).toContain("Not sent yet");
});

test.for(versions)(
  "a database of schema version %i opens whole, and its work goes on",
  async (version) => {
    const storage = await createTestStorage({ empty: true });
    onTestFinished(storage.remove);
    if (storage.databaseUrl) await queryPostgres(storage.databaseUrl, read(version, "sql"));
    else new Sqlite(sqliteFile(storage.dataDir)).unsafeMode().exec(read(version, "sql")).close();

    const { time, token, mutedId, answers } = JSON.parse(read(version, "json"), onlyData);
    const clock = createManualClock(time);
    const { network, posted } = createNamedNetwork();
    const server = await startServer({ clock, network, config: { origin: ORIGIN, ...storage } });
    const request = (method, path, body?) =>
      server.request(method, path, body, { authorization: `Bearer ${token}` });
    for (const [path, answer] of Object.entries(answers)) {
      expect((await request("GET", path)).body, path).toMatchObject(answer);
    }
    const device = { userAgent: "", address: "" };
    await server.auth.signIn.withPassword({ username: "alice", password: PASSWORD }, device);

    await say({ request }, "New");
    await settle(server);
    expect(posted.map(({ url, activity }) => [url, activity.object.content])).toEqual([
      [`${FAR}/inbox`, "<p>Not sent yet</p>"],
      [`${FAR}/inbox`, "<p>New</p>"],
    ]);
    const [{ url, headers, activity }] = posted;
    const sent = {
      method: "POST",
      url,
      headers: new Headers(headers),
      body: Buffer.from(JSON.stringify(activity)),
    };
    const key = createPublicKey(answers["/users/alice"].publicKey.publicKeyPem);
    expect(readSignature(sent, time).isBy(key)).toBe(true);

    const mutes = () => server.db.query.selectFrom("mutes").select("target_id").execute();
    expect(await mutes()).toEqual([{ target_id: mutedId }]);
    clock.advance(HOUR);
    await settle(server);
    expect(await mutes()).toEqual([]);
  },
);

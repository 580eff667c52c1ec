// Real documents from other programs, and garbled ones. The transport is a stub: no URL is requested.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KithError } from "../../../src/activitypub/index.js";
import { sameOrigin } from "../../../src/activitypub/vocabulary/values.js";
import { isActivity } from "../../../src/activitypub/vocabulary/vocabulary.js";
import { silentLog } from "../../support/platform.js";
import { settle, startServer } from "../../support/server.js";
import { alice as bareAlice, createWorld, type Raw } from "./world.js";

const CORPUS = join(import.meta.dirname, "../../../../shared/corpus");
const isAbsent = !existsSync(CORPUS);
if (isAbsent) console.warn("The inbox's corpus test was skipped: ../shared/corpus is absent.");

function documentsIn(folder: string): { file: string; raw: Raw }[] {
  const files = readdirSync(join(CORPUS, folder), { recursive: true, encoding: "utf8" });
  return files.flatMap((file) => {
    try {
      return { file, raw: JSON.parse(readFileSync(join(CORPUS, folder, file), "utf8")) };
    } catch {
      return [];
    }
  });
}

const idOf = (value: Raw): string => [value].flat()[0]?.id ?? [value].flat()[0];

/** The real activities, and a Create for each real post. Each object gets a property nobody knows. */
function realActivities() {
  return documentsIn("fediverse").flatMap(({ file, raw }) => {
    const mark = (object: Raw) => ({ ...object, "ex:unknown": { file } });
    if (isActivity(raw)) return { file, activity: mark(raw) };
    if (!raw.attributedTo || raw.inbox || /Collection/.test(raw.type)) return [];
    const actor = idOf(raw.attributedTo);
    const parts = { id: `${actor}#${encodeURIComponent(file)}`, type: "Create", actor };
    return { file, activity: mark({ ...parts, object: mark(raw) }) };
  });
}

/** The whole server, with every actor known and every request believed. */
async function startTrustingServer() {
  const errors: unknown[] = [];
  const note = (fields: Raw) => fields.err instanceof KithError || errors.push(fields.err ?? []);
  const network = {
    request: async () => ({ status: 404, headers: new Headers(), body: new Uint8Array() }),
    close: async () => {},
  };
  const server = await startServer({ network, log: { ...silentLog, error: note, warn: note } });
  const { engine, store } = server.federation;
  engine.step("authenticateServer", async ({ request }) => {
    const id = decodeURI(request.headers.get("signer") ?? "");
    const document = { id, type: "Person", inbox: "https://b.test/inbox" };
    await store.transaction(id, async (writer) => {
      if ((await writer.get([id])).length === 0)
        await engine.steps.save({ store: writer, document });
    });
    return id;
  });
  const alice = await server.user("alice");
  const deliver = (activity: Raw, signer = idOf(activity.actor)) =>
    server.request("POST", `${alice.uri}/inbox`, activity, { signer: encodeURI(signer) });
  async function untypedErrors() {
    await settle(server);
    return errors.flat();
  }
  return { server, alice, deliver, untypedErrors };
}

test.skipIf(isAbsent)("the bare engine takes every real activity, and keeps it whole", async () => {
  const activities = realActivities();
  expect(activities.length).toBeGreaterThan(100);
  for (const { file, activity } of activities) {
    const { submit, stored } = await createWorld();
    const { status, body } = await submit(`${bareAlice}/inbox`, idOf(activity.actor), activity);
    expect(status, `${file}: ${body.error}`).toBe(202);
    const { id, type, object } = activity;
    // What is a group's, or on another server, is not the sender's to vouch for, and waits to be fetched.
    const authors = [object?.attributedTo ?? activity.actor].flat().map(idOf);
    const own = authors.includes(idOf(activity.actor)) && sameOrigin(object, activity.actor);
    const embedded = /Create|Update/.test(type) && object.id && own;
    if (embedded) expect(await stored(object.id), file).toMatchObject(unknownIn(object));
    // An Announce waits for its object, which the stub does not have.
    if (type !== "Announce" && (own || !/Create|Update/.test(type)) && id !== object?.id) {
      expect(await stored(id), file).toMatchObject(unknownIn(activity));
    }
  }
});

function unknownIn(document: Raw) {
  const foreign = /^_|^(?!as:|toot:|schema:|sc:)\w+:|^(conversation|atomUri|signature|uuid)$/;
  return Object.fromEntries(Object.entries(document).filter(([key]) => foreign.test(key)));
}

test.skipIf(isAbsent)(
  "no real or W3C document makes the server throw an untyped error",
  async () => {
    const { alice, deliver, untypedErrors } = await startTrustingServer();
    for (const { file, activity } of realActivities()) {
      expect((await deliver(activity)).status, file).toBeLessThan(500);
    }
    for (const { file, raw } of documentsIn("as2")) {
      expect((await deliver(raw ?? {}, "https://b.test/bob")).status, file).toBeLessThan(500);
      const posted = await alice.request("POST", `${alice.uri}/outbox`, raw);
      expect(posted.status, file).toBeLessThan(500);
    }
    expect(await untypedErrors()).toEqual([]);
  },
);

test("no garbled activity makes either box throw an untyped error", async () => {
  const { alice, deliver, untypedErrors } = await startTrustingServer();
  const bob = "https://b.test/bob";
  const { uri } = await alice.masto.v1.statuses.create({ status: "Hello" });
  const ids = [alice.uri, `${alice.uri}/followers`, `${alice.uri}/featured`, uri, bob, `${bob}/1`];
  const odd = [
    "",
    "Public",
    `${bob}/\0`,
    `${alice.uri}/\ud800`,
    "9".repeat(19),
    "http://[",
    7,
    null,
  ];
  const types =
    "Create Update Delete Follow Accept Reject Add Remove Like Announce Undo Block Flag";
  const type = fc.constantFrom(...`${types} Move Note Person Collection Tombstone`.split(" "));
  const { activity } = fc.letrec((tie) => {
    const leaf = fc.oneof(fc.constantFrom<Raw>(...ids), fc.constantFrom<Raw>(...ids, ...odd));
    const value = fc.oneof(
      { maxDepth: 2 },
      leaf,
      tie("activity"),
      fc.array(leaf, { maxLength: 2 }),
    );
    const leaves = ["id", "target", "to", "bcc", "inReplyTo", "tag", "content", "items", "updated"];
    const parts = {
      type,
      object: value,
      ...Object.fromEntries(leaves.map((name) => [name, leaf])),
    };
    return { activity: fc.record(parts, { requiredKeys: ["type", "object"] }) };
  });
  const samples = fc.sample(activity as fc.Arbitrary<Raw>, {
    seed: 1,
    numRuns: Number(process.env.RUNS ?? 250),
  });
  for (const [n, sample] of samples.entries()) {
    const inbound = await deliver({ ...sample, id: `${bob}/activities/${n}`, actor: bob });
    const posted = await alice.request("POST", `${alice.uri}/outbox`, sample);
    expect([inbound.status, posted.status], JSON.stringify(sample)).not.toContain(500);
  }
  await alice.request("GET", `${alice.uri}/outbox?page=true`);
  await alice.request("GET", `${alice.uri}/inbox?page=true`);
  expect(await untypedErrors()).toEqual([]);
});

// The least that each piece of work can be: one Hono route that does nothing else.
import { createPublicKey } from "node:crypto";
import { join } from "node:path";
import { serve } from "@hono/node-server";
import Sqlite from "better-sqlite3";
import { Hono } from "hono";
import { Agent, request } from "undici";
import { signCavage } from "../../dist/activitypub/signatures/cavage.js";
import { digestOf } from "../../dist/activitypub/signatures/digest.js";
import { generateKeyPair, signingKeyOf } from "../../dist/activitypub/signatures/keys.js";
import { readSignature } from "../../dist/activitypub/signatures/request.js";

const db = new Sqlite(join(process.env.DATA_DIR, "bare.sqlite"));
db.exec("pragma journal_mode = wal; pragma synchronous = full; create table activities (body)");
const insert = db.prepare("insert into activities values (?)");
const ownKey = signingKeyOf("http://127.0.0.1/bare", await generateKeyPair(), "rsa");
const dispatcher = new Agent({ connections: 32 });
const [keys, canned] = [new Map(), new Map()];
let applied = 0;

const app = new Hono();
app.get("/ready", (c) => c.json({ applied }));
app.get("/canned/:name", (c) =>
  c.body(canned.get(c.req.param("name")), 200, { "content-type": "application/json" }),
);
app.post("/canned/:name", async (c) =>
  c.json(canned.set(c.req.param("name"), await c.req.text()).size),
);

app.post("/inbox", async (c) => {
  const body = Buffer.from(await c.req.arrayBuffer());
  const { keyId, isBy } = readSignature(
    { method: "POST", url: c.req.url, headers: c.req.raw.headers, body },
    Date.now(),
  );
  if (!keys.has(keyId))
    keys.set(keyId, createPublicKey((await (await fetch(keyId)).json()).publicKey.publicKeyPem));
  if (!isBy(keys.get(keyId))) return c.body(null, 401);
  applied += insert.run(body).changes;
  return c.body(null, 202);
});

app.post("/fan-out", async (c) => {
  const { inboxes, content: body } = await c.req.json();
  const digest = digestOf(Buffer.from(body));
  const send = async (inbox) => {
    const headers = await signCavage(
      { method: "POST", url: new URL(inbox), headers: {}, digest },
      ownKey,
      Date.now(),
    );
    await (await request(inbox, { method: "POST", headers, body, dispatcher })).body.dump();
  };
  await Promise.all(inboxes.map(send));
  return c.json({});
});

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: process.env.PORT });

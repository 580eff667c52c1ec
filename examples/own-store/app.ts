// The bare engine on an app's own store, with an activity type of its own: a player who takes up
// every Challenge to a game of chess, and declines all other games.
import { serve } from "@hono/node-server";
import {
  createEngine,
  createHttpTransport,
  defineType,
  generateKeyPair,
  publicKeysOf,
} from "kith-server/protocol";
import { z } from "zod";
import { openStore } from "./store.js";

const { PORT = 3000, ORIGIN = `http://localhost:${PORT}`, DATABASE = "games.db" } = process.env;
const player = `${ORIGIN}/players/magda`;
const store = openStore(DATABASE);

// Only what has an id on the origin is ever served, so the keys can be kept as a document.
const fresh = await generateKeyPair();
await store.transaction("keys", (writer) => writer.insert({ id: "keys", ...fresh }));
const keys = z
  .object({ rsa: z.string(), ed25519: z.string() })
  .parse((await store.get(["keys"]))[0]);

const transport = createHttpTransport({
  keys: async () => keys,
  defaultActor: player,
  allowPrivateNetwork: process.env.ALLOW_PRIVATE_NETWORK === "true",
});
const paths = { actor: "/players/:name", inbox: "/moves/:name" };
const engine = createEngine({ origin: ORIGIN, store, transport, paths, clientToServer: false });
const profile = engine.actorDocument(player, { name: "Magda", ...publicKeysOf(player, keys) });
await store.transaction(player, (writer) => writer.put(profile));

const Challenge = defineType("Challenge", {
  namespace: "https://games.example/ns#",
  properties: ["game"],
  parse: z.object({ game: z.string() }).parse,
});

engine.inbox.on(Challenge, async ({ activity, actor, recipients }) => {
  if (!recipients.includes(player) || !activity.id) return;
  const type = activity.game === "chess" ? "Accept" : "Reject";
  await engine.post(player, { type, object: activity.id, to: actor });
});

serve({
  port: Number(PORT),
  hostname: "127.0.0.1",
  fetch: async (request) => (await engine.fetch(request)) ?? new Response(null, { status: 404 }),
});

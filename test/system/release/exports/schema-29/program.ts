// A program written against this release. It leans on what generics work out, which no comparison sees.
import { createKith } from "kith-server";
import { createEngine, createMemoryStore, type EngineOptions, type StoreWriter } from "kith-server/protocol";
import { createTestKith } from "kith-server/testing";
import { Event, idOf, Place, PUBLIC } from "kith-server/vocabulary";

const kith = await createKith({ context: () => ({ address: "::1" }) });
const bot = await kith.accounts.ensure({ username: "bot" });
kith.on("mention", ({ post }) => kith.reply(bot, post, { text: "Hello!", key: post.uri }));
kith.inbox.when("Like", ({ activity, context }) => [idOf(activity.object), context?.address.length]);

const picnic: Event = Event({ name: "Picnic", location: Place({ name: "Park" }), to: [PUBLIC] });
await kith.send(bot, picnic);

const tested = await createTestKith({ context: () => ({ visits: 1 }) });
tested.inbox.on("Create", ({ context }) => context?.visits.toFixed());
const remote = await tested.remote("al@a.example", { type: "Service" });
await remote.publish({ text: "Hello", visibility: "unlisted" });
tested.sent.map(({ post }) => post?.text.length);

declare const transport: EngineOptions<StoreWriter>["transport"];
const engine = createEngine({ origin: "https://example.org", store: createMemoryStore(), transport });
engine.step("deliver", (input, next) => next({ ...input, delivery: { ...input.delivery, blind: [] } }));

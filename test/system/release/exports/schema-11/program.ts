// A program written against this release. It leans on what generics work out, which no comparison sees.
import { createKith, type Kith, type KithOptions, type Received } from "kith-server";
import { createEngine, type Engine, type EngineOptions, type StoreWriter } from "kith-server/protocol";

const options: KithOptions = { origin: "https://example.org" };
const kith: Kith = await createKith(options);
for (const box of [kith.inbox, kith.outbox]) {
  box.on("Create", ({ object }) => object.id.length);
  box.on("Update", ({ object }) => object.id.length);
  box.on("Like", ({ object }) => object.id.length);
  box.on("Announce", ({ object }) => object.type);
  box.on("Undo", ({ object }) => object.type);
  box.on("Follow", (received: Received) => received.actor.length);
}
await kith.relationships.reconcile();

const typed = await createKith({ context: () => ({ address: "::1" }) });
typed.inbox.on("Delete", ({ context }) => context?.address.length);

declare const engineOptions: EngineOptions<StoreWriter>;
const engine: Engine = createEngine(engineOptions);
engine.step("newId", ({ actor, kind }) => `${actor}/${kind.toUpperCase()}`);
engine.step("admit", (input, next) => input.type !== "Flag" && next(input));

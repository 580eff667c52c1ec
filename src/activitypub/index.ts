// kith-server/protocol: the bare engine, for an app with its own database.

export { actorDocument } from "./engine/actors.js";
export { createEngine, type Engine, type EngineOptions } from "./engine/engine.js";
export { createMemoryStore, type MemoryStore } from "./engine/memory-store.js";
export type { Steps } from "./engine/steps.js";
export type { Store, StoreReader, StoreWriter } from "./engine/store.js";
export { storeContract } from "./engine/store-contract.js";
export type { Transport } from "./engine/transport.js";
export * from "./shared-exports.js";
export { generateKeyPair, type KeyPair, publicKeysOf } from "./signatures/keys.js";
export {
  createHttpTransport,
  type HttpTransport,
  type HttpTransportOptions,
} from "./transport/exported.js";

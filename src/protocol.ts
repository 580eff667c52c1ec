// kith-server/protocol: the bare engine, for an app with its own database.
export * from "./library/shared.js";
export {
  createHttpTransport,
  type HttpTransport,
  type HttpTransportOptions,
} from "./library/transport.js";
export { actorDocument } from "./protocol/actors.js";
export { createEngine, type Engine, type EngineOptions } from "./protocol/engine.js";
export { createMemoryStore, type MemoryStore } from "./protocol/memory-store.js";
export type { Steps } from "./protocol/steps.js";
export type { Store, StoreReader, StoreWriter } from "./protocol/store.js";
export { storeContract } from "./protocol/store-contract.js";
export type { Transport } from "./protocol/transport.js";
export { generateKeyPair, type KeyPair, publicKeysOf } from "./signatures/keys.js";

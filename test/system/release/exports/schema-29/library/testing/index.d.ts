export { createTestKith } from "./test-kith.js";
export type { RemoteActor, RemotePost, Sent, TestKith, TestKithOptions } from "./types.js";

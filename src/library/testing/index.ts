// kith-server/testing: a Kith in memory, and other servers that do what a test tells them.

export { createTestKith } from "./test-kith.js";
export type { RemoteActor, RemotePost, Sent, TestKith, TestKithOptions } from "./types.js";

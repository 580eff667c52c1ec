// What both of the package's entry points export.

export type { Clock } from "../base/clock.js";
export { KithError } from "../base/errors.js";
export type { Json, JsonObject } from "../base/json.js";
export type { Logger } from "../base/log.js";
export type { Handlers, TypedReceived } from "./engine/handlers.js";
export type { Received } from "./engine/steps.js";
export type { Document } from "./engine/store.js";
export { type CustomType, defineType } from "./engine/types.js";
export { type Actor, readActor } from "./vocabulary/actor.js";
export { type Post, readPost } from "./vocabulary/post.js";
export { PUBLIC } from "./vocabulary/vocabulary.js";

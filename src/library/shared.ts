// What both of the package's entry points export.
export { type Actor, readActor } from "../activitystreams/actor.js";
export { type Post, readPost } from "../activitystreams/post.js";
export { PUBLIC } from "../activitystreams/vocabulary.js";
export type { Clock } from "../core/clock.js";
export { KithError } from "../core/errors.js";
export type { Json, JsonObject } from "../core/json.js";
export type { Logger } from "../core/log.js";
export type { Handlers } from "../protocol/handlers.js";
export type { Received } from "../protocol/steps.js";
export type { Document } from "../protocol/store.js";
export { type CustomType, defineType } from "../protocol/types.js";

import type { JsonObject } from "../../base/json.js";
import type { Core } from "./core.js";
/** Where an app keeps its boxes. `:name` stands for the same path segment in each. */
export interface Paths {
    /** Such as `/people/:name`. `inbox` and `outbox` need it. */
    actor?: string;
    /** Below the actor by default. */
    inbox?: string;
    outbox?: string;
    /** `/inbox` by default. */
    sharedInbox?: string;
}
type Place = Pick<Core, "origin" | "paths">;
export declare function checkPaths(paths: Paths): Paths;
export declare function sharedInboxOf({ origin, paths }: Place): string;
/** Whose inbox or outbox an id would be by the app's own paths. */
export declare function boxAt(place: Place, id: string): {
    owner: string;
    name: string;
} | undefined;
/** An actor's links to its boxes, where they are not the usual ones. */
export declare function boxLinks(place: Place, actor: string): JsonObject;
export {};

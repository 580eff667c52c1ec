import type { JsonObject } from "../../../base/json.js";
import type { PostTypeName, PropertiesOf, Typed } from "../../typed/types.js";
import type { Document } from "../store.js";
export interface SendOptions {
    /** An idempotency key. The same one again, from the same account, gives the first result and posts nothing. */
    key?: string;
}
type Stored = JsonObject & {
    id: string;
};
type Sent = Stored & {
    type: string;
    actor: string;
    published: string;
};
/** Posts an activity, or an object to wrap in Create, and resolves to the activity once that is stored. */
export interface Send<Actor> {
    <Name extends PostTypeName>(actor: Actor, object: {
        type: Name;
    } & PropertiesOf<Name>, options?: SendOptions): Promise<Sent & {
        object: Typed<Name> & {
            id: string;
        };
    }>;
    (actor: Actor, activity: Typed<"Create" | "Update">, options?: SendOptions): Promise<Sent & {
        object: Stored;
    }>;
    (actor: Actor, object: JsonObject & {
        type: PostTypeName;
    }, options?: SendOptions): Promise<Sent & {
        object: Stored;
    }>;
    (actor: Actor, activity: JsonObject & {
        type: "Create" | "Update";
        object: JsonObject;
    }, options?: SendOptions): Promise<Sent & {
        object: Stored;
    }>;
    (actor: Actor, objectOrActivity: JsonObject, options?: SendOptions): Promise<Document>;
}
/** A copy, within the limits that a client has. It refuses what would be stored and have no effect. */
export declare function checkOwn(given: JsonObject): JsonObject;
export declare function copyOf(document: JsonObject): JsonObject;
export declare function checkKey(options?: SendOptions): string | undefined;
export {};

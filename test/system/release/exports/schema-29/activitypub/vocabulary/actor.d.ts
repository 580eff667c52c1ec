import type { JsonObject } from "../../base/json.js";
import { type Emoji } from "./fields.js";
export interface Actor {
    id: string;
    type: string;
    username?: string;
    /** Plain text; empty when there is none. */
    name: string;
    /** Sanitised HTML. */
    summary: string;
    url?: string;
    avatar?: string;
    header?: string;
    /** Alt texts, in plain text. */
    avatarDescription?: string;
    headerDescription?: string;
    inbox: string;
    sharedInbox?: string;
    outbox?: string;
    followers?: string;
    following?: string;
    featured?: string;
    locked: boolean;
    discoverable: boolean;
    /** Anyone may find its public posts by their text. */
    indexable: boolean;
    suspended: boolean;
    /** The name is plain text, and the value sanitised HTML. */
    fields: {
        name: string;
        value: string;
    }[];
    emojis: Emoji[];
    alsoKnownAs: string[];
    movedTo?: string;
    published?: number;
    /** The `user@domain` that the actor claims (FEP-2c59). Only WebFinger can confirm it. */
    webfinger?: string;
    publicKeys: {
        id: string;
        owner?: string;
        pem: string;
    }[];
    multikeys: {
        id: string;
        controller?: string;
        multibase: string;
    }[];
}
export declare function readActor(source: JsonObject): Actor;

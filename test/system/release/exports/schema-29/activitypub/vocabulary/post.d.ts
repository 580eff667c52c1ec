import type { Json, JsonObject } from "../../base/json.js";
import { type Attachment } from "./attachments.js";
import { type Content } from "./content.js";
import { type Emoji } from "./fields.js";
export type Visibility = "public" | "unlisted" | "private" | "direct";
export interface Poll {
    options: {
        title: string;
        votes: number;
    }[];
    multiple: boolean;
    /** When voting ended or will end. */
    endTime?: number;
    /** Declared over. A poll is also over once `endTime` has passed. */
    closed: boolean;
    voters?: number;
}
export interface Post extends Content {
    id: string;
    type: string;
    /** As claimed: the caller checks it against the origin. */
    author: string;
    to: string[];
    cc: string[];
    /** From all five addressing fields. */
    recipients: string[];
    url?: string;
    inReplyTo?: string;
    published?: number;
    updated?: number;
    sensitive: boolean;
    language?: string;
    mentions: {
        href: string;
        name?: string;
    }[];
    /** The `name@domain` of each Mention that has no link. */
    mentionedHandles: string[];
    /** Normalised, without `#`. */
    hashtags: string[];
    emojis: Emoji[];
    attachments: Attachment[];
    poll?: Poll;
    /** The chosen option's title, when this is a vote in the poll at `inReplyTo`. */
    vote?: string;
    /** The collection's id, or the collection itself. */
    replies?: Json;
}
export declare function readPost(source: JsonObject): Post;
/** `followersUrl` is the author's followers collection. */
export declare function visibilityOf(post: Pick<Post, "to" | "recipients">, followersUrl: string | undefined): Visibility;

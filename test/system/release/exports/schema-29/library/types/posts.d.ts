import type { AnyObject } from "../../activitypub/typed/types.js";
import type { Account, AccountRef } from "./accounts.js";
/** `private` is for followers, and `direct` for those who are mentioned. */
export type Visibility = "public" | "unlisted" | "private" | "direct";
/** A post of this server's or another's. Times are milliseconds since the epoch. */
export interface KithPost {
    /** This server's id for it, as in Mastodon's API. */
    id: string;
    /** Its ActivityPub id. */
    uri: string;
    /** Its page. */
    url: string;
    local: boolean;
    author: Account;
    visibility: Visibility;
    /** Plain text, as are `text` and `contentWarning`: escape them in a page. */
    title: string | null;
    /** Its mentions have their domains. */
    text: string;
    contentWarning: string | null;
    /** Sanitised, and so safe to show. Headings become bold, and tables and pictures are taken out. */
    html: string;
    /** As its author wrote it, and so safe only if that was you. */
    rawHtml: string;
    sensitive: boolean;
    language: string | null;
    /** The `uri` of the post that it answers. */
    inReplyTo: string | null;
    mentions: Account[];
    /** In lower case, without `#`. */
    hashtags: string[];
    /** Their URLs are this server's, which fetches other servers' files. */
    attachments: {
        kind: "image" | "video" | "audio" | "unknown";
        url: string;
        alt: string | null;
    }[];
    createdAt: number;
    editedAt: number | null;
    /** Of what is known here. */
    repliesCount: number;
    likesCount: number;
    boostsCount: number;
    /** As it is stored, unsanitised. Absent if its type is outside the vocabulary. */
    document?: AnyObject;
    /** The answers that are known here, oldest first. */
    replies(options?: Reader): AsyncIterable<KithPost>;
    /** Newest first. */
    likes(): AsyncIterable<Account>;
    boosts(): AsyncIterable<Account>;
}
/** A post, or its id, `uri`, page or path. */
export type PostRef = string | {
    id: string;
};
export interface Reader {
    /** The local account that reads. Without one, only what anyone may see is found. */
    as?: AccountRef;
}
export interface Image {
    file: Blob | Uint8Array;
    alt?: string;
}
/** Links, `@mentions` and `#hashtags` in either are marked up, and those mentioned are sent the post. */
type Words = {
    text: string;
    html?: never;
} | {
    html: string;
    text?: never;
};
interface Details {
    /** With `false`, no `@name` in the words mentions anyone. Use it when you repeat someone else's. */
    mentions?: boolean;
    title?: string | null;
    contentWarning?: string | null;
    sensitive?: boolean;
    language?: string;
    /** Up to 4. */
    images?: Image[];
}
/** What is not given stays. */
export type PostChanges = (Words | {
    text?: never;
    html?: never;
}) & Details;
export type NewPost = Words & Details & {
    /** The account's default, which is `public`. For a reply, see `reply`. */
    visibility?: Visibility;
    /** More accounts to mention, without changing the text. */
    to?: AccountRef | AccountRef[];
    /** The group that it is posted to. */
    group?: AccountRef;
    /** `Article` if it has a title, `Page` if it also has a group, and otherwise `Note`. */
    type?: "Note" | "Article" | "Page";
    /** The app's own path for it, such as `/posts/rye`. It becomes its ActivityPub id, for good. */
    path?: string;
    /** Its page, if that is somewhere else. */
    url?: string;
    /** An idempotency key. The same one again, from the same account, gives the first post and makes no other. */
    key?: string;
};
/** What `kith.on` hears of, and what its handler gets. `account` is the local account concerned. */
export interface Happenings {
    /** Any new post that is delivered here, or that one local account sends another. */
    post: {
        post: KithPost;
    };
    /** Once for each local account that a new post mentions, or that is sent it as a direct post. */
    mention: {
        post: KithPost;
        account: Account;
    };
    reply: {
        post: KithPost;
        account: Account;
    };
    like: {
        post: KithPost;
        account: Account;
        by: Account;
    };
    boost: {
        post: KithPost;
        account: Account;
        by: Account;
    };
    /** A follow, or a request if the account is locked. */
    follow: {
        account: Account;
        by: Account;
    };
}
/** The first argument is the local account that acts. Only `publish` and `reply` do more when repeated. */
export interface Publishing {
    publish(account: AccountRef, post: string | NewPost): Promise<KithPost>;
    /**
     * Mentions the post's author, and keeps its content warning and group. By default it is as visible
     * as a public or unlisted post, and direct otherwise. A reply to your own post has that one's readers.
     */
    reply(account: AccountRef, to: PostRef, post: string | NewPost): Promise<KithPost>;
    edit(account: AccountRef, post: PostRef, changes: string | PostChanges): Promise<KithPost>;
    /** A group can also remove what others have posted to it. */
    delete(account: AccountRef, post: PostRef): Promise<void>;
    like(account: AccountRef, post: PostRef): Promise<KithPost>;
    unlike(account: AccountRef, post: PostRef): Promise<KithPost>;
    boost(account: AccountRef, post: PostRef): Promise<KithPost>;
    unboost(account: AccountRef, post: PostRef): Promise<KithPost>;
}
export interface Reading {
    /** Another server's is fetched if it is not known. Undefined if there is none that the reader may see. */
    post(post: PostRef, options?: Reader): Promise<KithPost | undefined>;
    /** An account's posts that are known here, newest first, without its boosts. */
    posts(account: AccountRef, options?: Reader): AsyncIterable<KithPost>;
    /** Runs as an inbox handler does: after the commit, at least once, and again if it throws. */
    on<Name extends keyof Happenings>(name: Name, handler: (happening: Happenings[Name]) => unknown): void;
}
export {};

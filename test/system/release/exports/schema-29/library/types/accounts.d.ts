/** Someone on this server or another. Times are milliseconds since the epoch. */
export interface Account {
    /** This server's id for it, as in Mastodon's API. */
    id: string;
    /** The actor's ActivityPub id. */
    uri: string;
    /** Its page. */
    url: string;
    local: boolean;
    username: string;
    domain: string;
    /** `username@domain`. */
    handle: string;
    displayName: string;
    /** Sanitised HTML. */
    note: string;
    /** `Person`, `Service` for a bot, `Group`, or whatever its server says. */
    type: string;
    avatarUrl: string | null;
    headerUrl: string | null;
    /** Their values are sanitised HTML. */
    fields: {
        name: string;
        value: string;
    }[];
    emojis: {
        shortcode: string;
        url: string;
    }[];
    discoverable: boolean;
    indexable: boolean;
    hideCollections: boolean;
    hideCounts: boolean;
    /** By an admin here. */
    limited: boolean;
    suspendedBy: "admin" | "origin" | null;
    deleted: boolean;
    lastPostAt: number | null;
    locked: boolean;
    alsoKnownAs: string[];
    movedToId: string | null;
    createdAt: number;
    followersCount: number;
    followingCount: number;
    postsCount: number;
}
/** An account, or its id, handle, local name or URL. */
export type AccountRef = string | Pick<Account, "id">;
/** What an app's code says of an account. `ensure` brings one that exists in line with it. */
export interface Declared {
    displayName?: string;
    note?: string;
    fields?: {
        name: string;
        value: string;
    }[];
    /** The path or URL of the app's own page for it. */
    url?: string | null;
    /** It passes on to its followers what is posted to it. */
    group?: boolean;
    discoverable?: boolean;
    /** Lets anyone find its public posts by their text, here and on other servers. */
    indexable?: boolean;
}
export interface NewAccount extends Declared {
    username: string;
    /** Without one it cannot sign in, and is used through the library or a token. */
    password?: string;
    /** Follows wait for `relationships.accept`. */
    locked?: boolean;
    admin?: boolean;
    bot?: boolean;
}
/** Only what is given changes. Text is plain, and `null` removes an image. */
export interface ProfileChanges extends Declared {
    avatar?: Blob | null;
    header?: Blob | null;
    locked?: boolean;
    bot?: boolean;
    /** Hides whom it follows and who follows it. */
    hideCollections?: boolean;
    /** Hides those lists, and their numbers too. */
    hideCounts?: boolean;
}
export interface Accounts {
    /** Throws `username_taken` if the name is, or ever was. */
    create(account: NewAccount): Promise<Account>;
    /** The local account of that name. `password`, `locked`, `admin` and `bot` count only if it has to be created. */
    ensure(account: NewAccount): Promise<Account>;
    /** An account that is known here. It asks no other server. */
    find(account: AccountRef): Promise<Account | undefined>;
    /** The same, asking the account's server when it is not known. Throws if there is none. */
    resolve(account: AccountRef): Promise<Account>;
    update(account: AccountRef, changes: ProfileChanges): Promise<Account>;
    /** For good. Other servers are told. */
    delete(account: AccountRef): Promise<void>;
    /** A bearer token for the outbox and the API. `scopes` is "read write follow" by default. */
    createToken(account: AccountRef, options?: {
        scopes?: string;
    }): Promise<string>;
}

// The files in this folder are what the package promises. They name nothing of the server's inside.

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
  avatarUrl: string | null;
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

export interface NewAccount {
  username: string;
  /** Without one it cannot sign in, and is used through the library or a token. */
  password?: string;
  /** Follows wait for `relationships.accept`. */
  locked?: boolean;
  admin?: boolean;
  bot?: boolean;
}

/** Only what is given changes. Text is plain, and `null` removes an image. */
export interface ProfileChanges {
  displayName?: string;
  note?: string;
  fields?: { name: string; value: string }[];
  avatar?: Blob | null;
  header?: Blob | null;
  locked?: boolean;
  bot?: boolean;
  discoverable?: boolean;
  /** Lets anyone find its public posts by their text, here and on other servers. */
  indexable?: boolean;
  hideCollections?: boolean;
}

export interface Accounts {
  /** Throws `username_taken` if the name is, or ever was. */
  create(account: NewAccount): Promise<Account>;
  /** The local account of that name, as it is. It is created if there is none. */
  ensure(account: NewAccount): Promise<Account>;
  /** An account that is known here. It asks no other server. */
  find(account: AccountRef): Promise<Account | undefined>;
  /** The same, asking the account's server when it is not known. Throws if there is none. */
  resolve(account: AccountRef): Promise<Account>;
  update(account: AccountRef, changes: ProfileChanges): Promise<Account>;
  /** For good. Other servers are told. */
  delete(account: AccountRef): Promise<void>;
  /** A bearer token for the outbox and the API. `scopes` is "read write follow" by default. */
  createToken(account: AccountRef, options?: { scopes?: string }): Promise<string>;
}

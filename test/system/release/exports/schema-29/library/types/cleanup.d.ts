import type { Own } from "./relationships.js";
/** Which of an account's posts and boosts are deleted once they are old. */
export interface CleanupPolicy {
    enabled: boolean;
    minAgeDays: number;
    /** These two are on by default. */
    keepDirect: boolean;
    keepPinned: boolean;
    /** These two are off. */
    keepPolls: boolean;
    keepMedia: boolean;
    /** By the account itself. These two are on. */
    keepFavourited: boolean;
    keepBookmarked: boolean;
    /** A post with at least this many is kept. */
    minFavourites: number | null;
    minBoosts: number | null;
}
/** Posts go a few each minute, once `start()` has been called. */
export interface Cleanup {
    get: Own<[], CleanupPolicy>;
    /** Changes only what is given. */
    update: Own<[changes: Partial<CleanupPolicy>], CleanupPolicy>;
    /** How many posts would be due now, were the policy on and changed like this. */
    preview: Own<[changes?: Partial<CleanupPolicy>], {
        count: number;
    }>;
}

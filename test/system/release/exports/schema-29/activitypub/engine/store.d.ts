import type { JsonObject } from "../../base/json.js";
export type Document = JsonObject & {
    id: string;
};
export interface ItemsQuery {
    limit: number;
    /** The `next` of the page before. It comes from outside, so it may be anything. */
    cursor?: string;
}
export interface Items {
    /** Newest first. */
    items: string[];
    /** Absent on the last page. */
    next?: string;
}
/** Documents by id, and named collections of ids. A collection that was never added to is empty. */
export interface StoreReader {
    /** The documents that exist among `ids`, in any order. */
    get(ids: string[]): Promise<Document[]>;
    items(collection: string, query: ItemsQuery): Promise<Items>;
    count(collection: string): Promise<number>;
    contains(collection: string, item: string): Promise<boolean>;
}
export interface StoreWriter extends StoreReader {
    /** Stores a document unless its id is taken, and says whether it did. */
    insert(document: Document): Promise<boolean>;
    /** Stores a document, replacing any with its id. */
    put(document: Document): Promise<void>;
    /** Says whether the item was new. */
    add(collection: string, item: string): Promise<boolean>;
    /** `add` without an answer, for a store that can save a round trip by that. */
    append?(collection: string, item: string): Promise<void>;
    /** Says whether the item was there. */
    remove(collection: string, item: string): Promise<boolean>;
    /** Keeps work for `listen` to run once this transaction has committed. */
    enqueue(task: JsonObject): Promise<void>;
    /** Holds more subjects until the transaction ends. Only a store whose transactions overlap needs it. */
    lock?(...subjects: string[]): Promise<void>;
}
export interface Store<Writer extends StoreWriter = StoreWriter> extends StoreReader {
    /** All or nothing. Transactions with the same `subject` must not overlap. */
    transaction<Result>(subject: string, work: (store: Writer) => Promise<Result>): Promise<Result>;
    /** Hands each task to `run`, and again later for as long as `run` rejects. */
    listen(run: (task: JsonObject) => Promise<void>): void;
}
export declare function getOne(store: StoreReader, id: string | undefined): Promise<Document | undefined>;

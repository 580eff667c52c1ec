import type { Id } from "./ids.js";
/** Which part of a newest-first list to read. All three cursors are exclusive. */
export interface PageQuery {
    limit?: number;
    /** Older than this. */
    maxId?: Id;
    /** The newest items that are newer than this. */
    sinceId?: Id;
    /** The items just after this one, for walking forward without gaps. */
    minId?: Id;
}
export interface Page<Item> {
    items: Item[];
    /** The `maxId` of the next, older page. Absent when this page is not full. */
    next?: Id;
    /** The cursor of the newest item, to ask for what came since. Absent when the page is empty. */
    previous?: Id;
}
export declare function mapPage<From, To>(page: Page<From>, convert: (item: From) => To): Page<To>;

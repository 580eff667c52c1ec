import { type Json, type JsonObject } from "../../base/json.js";
export declare const MAX_URL_BYTES = 2048;
/** How many entries of a list of tags, links, keys or aliases are read. */
export declare const MAX_LIST_LENGTH = 200;
export interface Link {
    url: string;
    mediaType?: string;
    width?: number;
    height?: number;
}
export interface Emoji {
    /** Without the colons. */
    shortcode: string;
    url: string;
}
export declare function entriesOf(value: Json | undefined): Json[];
export declare function objectsOf(value: Json | undefined): JsonObject[];
/** The value's id, when that is an HTTP URL. */
export declare function httpIdOf(value: Json | undefined): string | undefined;
/** Trimmed text of at most `length` characters; undefined when blank. */
export declare function plainTextOf(value: Json | undefined, length: number): string | undefined;
/** `name`, `summary` or `content`, or else the first translation in its language map. */
export declare function naturalTextOf(document: JsonObject, property: string): string | undefined;
export declare function mediaTypeOf(object: JsonObject): string | undefined;
/** Where URLs, Links, or objects with a `url` lead, leaving out all but HTTP. */
export declare function linksOf(value: Json | undefined): Link[];
/** Of the forms that `url` offers, the web page. */
export declare function pageUrlOf(value: Json | undefined): string | undefined;
/** Of the sizes that `icon` or `image` offers, the largest. */
export declare function imageUrlOf(value: Json | undefined): string | undefined;
export declare function emojisOf(document: JsonObject): Emoji[];
/** The first item for each key. */
export declare function uniqueBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[];
/** Some servers write the start of 1970 for a date that they do not know. */
export declare function publishedOf(document: JsonObject): number | undefined;

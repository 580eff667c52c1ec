export type Json = string | number | boolean | null | Json[] | JsonObject;
/** `undefined` is allowed so that optional properties can be written inline; it is never stored. */
export interface JsonObject {
    [property: string]: Json | undefined;
}
export declare function isJsonObject(value: unknown): value is JsonObject;
/** The list itself, and no copy of it, if no item changes. */
export declare function mapItems(items: Json[], change: (item: Json) => Json): Json[];

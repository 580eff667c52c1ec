import { type Json, type JsonObject } from "../../base/json.js";
import { typesOf } from "./vocabulary.js";
export { typesOf };
export declare function listOf(value: Json | undefined): Json[];
/** The id itself, an object's `id` or a Link's `href`; of a list, the first. */
export declare function idOf(value: Json | undefined): string | undefined;
export declare function idsOf(value: Json | undefined): string[];
/** The first embedded object. */
export declare function objectOf(value: Json | undefined): JsonObject | undefined;
export declare function typeOf(document: Json | undefined): string | undefined;
export declare function hasType(document: Json | undefined, ...types: string[]): boolean;
export declare function textOf(value: Json | undefined): string | undefined;
export declare function booleanOf(value: Json | undefined): boolean | undefined;
/** A whole number from zero up that fits a 32-bit column. */
export declare function countOf(value: Json | undefined): number | undefined;
export declare const LATEST_TIME: number;
/** Epoch milliseconds, within those bounds. A time without a zone is UTC, wherever this server is. */
export declare function timeOf(value: Json | undefined): number | undefined;
export declare function isHttpUrl(value: unknown): value is string;
/** Scheme, host and port; undefined for anything but an HTTP URL. */
export declare function originOf(url: Json | undefined): string | undefined;
export declare function sameOrigin(a: Json | undefined, b: Json | undefined): boolean;
/** Who the document claims to belong to, with a person before their channel or group. */
export declare function ownersOf(document: Json | undefined): string[];

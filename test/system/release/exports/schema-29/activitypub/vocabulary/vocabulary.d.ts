import { type Json } from "../../base/json.js";
export declare const ACTIVITY_STREAMS = "https://www.w3.org/ns/activitystreams";
export declare const PUBLIC = "https://www.w3.org/ns/activitystreams#Public";
export declare const ACTIVITY_JSON = "application/activity+json";
export declare const LD_JSON = "application/ld+json; profile=\"https://www.w3.org/ns/activitystreams\"";
export declare function isPublic(id: Json | undefined): boolean;
/** Plain JSON-LD does not count: a server may let its users upload that. */
export declare function isActivityMediaType(contentType: Json | undefined): boolean;
/** Whether an Accept header asks for an activity type by name, and likes HTML no better. */
export declare function acceptsActivity(acceptHeader: string | null | undefined): boolean;
/**
 * What a document is, decided here alone: the first specific type that Kith knows, and then those
 * that it does not know. Of `["Listen", "Create"]`, no check can see the second.
 */
export declare function typesOf(document: Json | undefined): string[];
export declare function isActor(document: Json | undefined): boolean;
export declare function isCollection(document: Json | undefined): boolean;
export declare function isPost(document: Json | undefined): boolean;
/** An extension's type counts when it has an `actor`, unless it reads as a post. */
export declare function isActivity(document: Json | undefined): boolean;
/** The activities that change a relationship. */
export declare const RELATIONSHIP_TYPES: readonly string[];

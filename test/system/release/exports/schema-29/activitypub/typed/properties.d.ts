/** Of objects and links alike. */
export declare const COMMON: {
    readonly "@context": "json";
    readonly id: "text";
    readonly name: "text";
    readonly mediaType: "text";
    readonly nameMap: "map";
    readonly width: "number";
    readonly height: "number";
    readonly attributedTo: "refs";
    readonly preview: "refs";
};
export declare const OBJECT: {
    readonly content: "text";
    readonly summary: "text";
    readonly duration: "text";
    readonly blurhash: "text";
    readonly contentMap: "map";
    readonly summaryMap: "map";
    readonly published: "time";
    readonly updated: "time";
    readonly startTime: "time";
    readonly endTime: "time";
    readonly sensitive: "boolean";
    readonly to: "refs";
    readonly bto: "refs";
    readonly cc: "refs";
    readonly bcc: "refs";
    readonly audience: "refs";
    readonly attachment: "refs";
    readonly context: "refs";
    readonly generator: "refs";
    readonly icon: "refs";
    readonly image: "refs";
    readonly inReplyTo: "refs";
    readonly location: "refs";
    readonly tag: "refs";
    readonly url: "refs";
    readonly replies: "refs";
    readonly likes: "refs";
    readonly shares: "refs";
    readonly quote: "refs";
    readonly source: "json";
    readonly focalPoint: "json";
    readonly interactionPolicy: "json";
    readonly proof: "json";
};
export declare const LINK: {
    readonly href: "text";
    readonly hreflang: "text";
    readonly rel: "refs";
};
export declare const ACTIVITY: {
    readonly actor: "refs";
    readonly object: "refs";
    readonly target: "refs";
    readonly result: "refs";
    readonly origin: "refs";
    readonly instrument: "refs";
};
export declare const ACTOR: {
    readonly preferredUsername: "text";
    readonly manuallyApprovesFollowers: "boolean";
    readonly discoverable: "boolean";
    readonly indexable: "boolean";
    readonly suspended: "boolean";
    readonly inbox: "refs";
    readonly outbox: "refs";
    readonly followers: "refs";
    readonly following: "refs";
    readonly liked: "refs";
    readonly featured: "refs";
    readonly streams: "refs";
    readonly alsoKnownAs: "refs";
    readonly movedTo: "refs";
    readonly endpoints: "json";
    readonly publicKey: "json";
    readonly assertionMethod: "json";
};
export declare const COLLECTION: {
    readonly totalItems: "number";
    readonly items: "refs";
    readonly orderedItems: "refs";
    readonly first: "refs";
    readonly last: "refs";
    readonly current: "refs";
};
export declare const PAGE: {
    readonly startIndex: "number";
    readonly partOf: "refs";
    readonly next: "refs";
    readonly prev: "refs";
};
export declare const QUESTION: {
    readonly votersCount: "number";
    readonly oneOf: "refs";
    readonly anyOf: "refs";
    readonly closed: "json";
};
export declare const PLACE: {
    readonly units: "text";
    readonly latitude: "number";
    readonly longitude: "number";
    readonly altitude: "number";
    readonly accuracy: "number";
    readonly radius: "number";
};
export declare const RELATIONSHIP: {
    readonly subject: "refs";
    readonly object: "refs";
    readonly relationship: "refs";
};
export declare const PROFILE: {
    readonly describes: "refs";
};
export declare const TOMBSTONE: {
    readonly deleted: "time";
    readonly formerType: "refs";
};
export declare const PROPERTY_VALUE: {
    readonly value: "text";
};
export type Kind = "text" | "time" | "map" | "number" | "boolean" | "refs" | "json";
export declare const KINDS: ReadonlyMap<string, Kind>;

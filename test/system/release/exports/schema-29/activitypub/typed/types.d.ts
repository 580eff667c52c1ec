import type { Json } from "../../base/json.js";
import type * as groups from "./properties.js";
import type { Kind } from "./properties.js";
export type ActivityTypeName = "Accept" | "Activity" | "Add" | "Announce" | "Arrive" | "Block" | "Create" | "Delete" | "Dislike" | "Flag" | "Follow" | "Ignore" | "IntransitiveActivity" | "Invite" | "Join" | "Leave" | "Like" | "Listen" | "Move" | "Offer" | "Read" | "Reject" | "Remove" | "TentativeAccept" | "TentativeReject" | "Travel" | "Undo" | "Update" | "View" | "EmojiReact";
export type ActorTypeName = "Application" | "Group" | "Organization" | "Person" | "Service";
export type PostTypeName = "Article" | "Audio" | "Document" | "Event" | "Image" | "Note" | "Page" | "Video" | "Question";
/** The URL of something, or the thing itself. */
export type Reference = string | AnyObject | Untyped;
interface Values {
    text: string;
    /** ISO 8601. */
    time: string;
    /** By language. */
    map: {
        [language: string]: string;
    };
    number: number;
    boolean: boolean;
    refs: Reference | Reference[];
    json: Json;
}
/** `null` takes a property away in an Update. */
type From<Group extends Record<string, Kind>> = {
    -readonly [Name in keyof Group]?: Values[Group[Name]] | null;
};
type Base = typeof groups.COMMON & typeof groups.OBJECT;
type Listing = Base & typeof groups.COLLECTION;
type GroupOf<Name> = Name extends ActivityTypeName ? Base & typeof groups.ACTIVITY : Name extends ActorTypeName ? Base & typeof groups.ACTOR : Name extends keyof Special ? Special[Name] : Base;
interface Special {
    Question: Base & typeof groups.QUESTION;
    Place: Base & typeof groups.PLACE;
    Relationship: Base & typeof groups.RELATIONSHIP;
    Profile: Base & typeof groups.PROFILE;
    Tombstone: Base & typeof groups.TOMBSTONE;
    PropertyValue: Base & typeof groups.PROPERTY_VALUE;
    Collection: Listing;
    OrderedCollection: Listing;
    CollectionPage: Listing & typeof groups.PAGE;
    OrderedCollectionPage: Listing & typeof groups.PAGE;
    Link: typeof groups.COMMON & typeof groups.LINK;
    Mention: Special["Link"];
    Hashtag: Special["Link"];
}
export type TypeName = ActivityTypeName | ActorTypeName | PostTypeName | keyof Special | "Object" | "Emoji";
/** What an object of that type may have, besides its type. */
export type PropertiesOf<Name extends TypeName> = From<GroupOf<Name>>;
/** A plain object of that type. */
export type Typed<Name extends TypeName> = Name extends TypeName ? {
    type: Name;
} & PropertiesOf<Name> : never;
export type AnyObject = Typed<TypeName>;
/** Such as the changes in an Update. */
type Untyped = {
    type?: undefined;
} & From<Base & typeof groups.ACTOR & typeof groups.LINK>;
export {};

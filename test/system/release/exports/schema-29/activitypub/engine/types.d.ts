import type { JsonObject } from "../../base/json.js";
/** An app's own type of activity or object. */
export interface CustomType<Properties> {
    name: string;
    /** The name in full. A document may give either as its type. */
    iri: string;
    /** Whether a document says that it is of this type. */
    is(document: JsonObject | undefined): boolean;
    /** Checks a document from outside, and throws if it does not have the properties. */
    parse(document: JsonObject): Properties;
    /** A document of this type, ready to send. */
    create(properties: Properties & JsonObject): JsonObject;
}
export interface TypeDefinition<Properties> {
    /** The IRI that the type's and its properties' names are appended to, such as `https://example.com/ns#`. */
    namespace: string;
    /** The properties that the type adds to Activity Streams. */
    properties?: (keyof NoInfer<Properties> & string)[];
    /** A zod schema's `parse` fits. */
    parse(document: JsonObject): Properties;
}
export declare function defineType<Properties>(name: string, { namespace, properties, parse }: TypeDefinition<Properties>): CustomType<Properties>;
type WithObject = {
    object: JsonObject & {
        id: string;
    };
};
/** What a handler can count on for the types whose object the engine checks. */
export interface Guarantees {
    Create: WithObject;
    Update: WithObject;
    Like: WithObject;
    Announce: {
        object: JsonObject;
    };
    Undo: {
        object: JsonObject;
    };
    Delete: unknown;
    Follow: unknown;
    Accept: unknown;
    Reject: unknown;
    Add: unknown;
    Remove: unknown;
    Block: unknown;
    Flag: unknown;
}
export {};

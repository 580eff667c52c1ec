import type { Json } from "../../base/json.js";
import type { ActivityTypeName, Typed, TypeName } from "../typed/types.js";
import type { Change, Received } from "./steps.js";
import type { StoreWriter } from "./store.js";
import type { CustomType, Guarantees } from "./types.js";
/**
 * "ignored": the activity changed nothing, so nobody is told of it.
 * "sent", at the outbox: the effect has seen to delivery itself.
 */
export type Outcome = "applied" | "ignored" | "sent";
export type Effect<Writer = StoreWriter> = (change: Change<Writer>) => Promise<Outcome>;
export type EffectWrapper<Writer> = (change: Change<Writer>, next: Effect<Writer>) => Promise<Outcome>;
export type Handler<Extra = unknown, Context = Json> = (received: Received<Context> & Extra) => unknown;
/** The same with the vocabulary's types, and without what does not fit them. */
export type TypedReceived<Type extends ActivityTypeName, Context = Json> = Omit<Received<Context>, "activity" | "type" | "object"> & {
    type: Type;
    activity: Typed<Type>;
    /** Absent where it is not known or cannot be trusted, or is of a type outside the vocabulary. */
    object?: Typed<Exclude<TypeName, "Link" | "Mention" | "Hashtag">> & (Type extends "Undo" ? unknown : {
        id: string;
    });
};
interface Register<Context> {
    <Type extends keyof Guarantees>(type: Type, handler: Handler<Guarantees[Type], Context>): void;
    <Properties>(type: CustomType<Properties>, handler: Handler<{
        activity: Properties;
    }, Context>): void;
    (type: string, handler: Handler<unknown, Context>): void;
}
/**
 * Handlers run after the activity has been committed, at least once, and may use the network.
 * When one throws, the activity stays applied and its handlers are run again later.
 */
export interface Handlers<Context = Json> {
    /** After the built-in effect. */
    on: Register<Context>;
    /** The same as `on`, for the vocabulary's types alone, so that a misspelt type or property does not compile. */
    when<Type extends ActivityTypeName>(type: Type, handler: (received: TypedReceived<Type, Context>) => unknown): void;
    /** Instead of the built-in effect. */
    replace: Register<Context>;
    /** For the types that have neither a built-in effect nor a handler. */
    otherwise(handler: Handler<unknown, Context>): void;
}
export interface Box<Writer> extends Handlers {
    /** Wraps what a type does inside its transaction. If it throws, nothing is stored. */
    effect(type: string, wrapper: EffectWrapper<Writer>): void;
}
export interface Registry extends Box<StoreWriter> {
    apply: Effect;
    handlersFor(type: string): Handler[];
    /** Whether any effect or handler would see an activity of this type. */
    heeds(type: string): boolean;
}
export declare function createRegistry(builtIn: Record<string, Effect>): Registry;
export {};

import type { Json } from "../core/json.js";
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
}
export declare function createRegistry(builtIn: Record<string, Effect>): Registry;
export {};

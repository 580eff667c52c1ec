import { invalid, KithError, messageOf } from "../../base/errors.js";
import type { Json } from "../../base/json.js";
import { quoted } from "../../base/text/excerpt.js";
import { refuseMisspelt } from "../typed/check.js";
import { TYPE_NAMES } from "../typed/names.js";
import { readTyped } from "../typed/read.js";
import type { ActivityTypeName, Typed, TypeName } from "../typed/types.js";
import { ACTIVITY_TYPES, KNOWN_TYPES } from "../vocabulary/terms.js";
import { hasType } from "../vocabulary/values.js";
import { isActivity } from "../vocabulary/vocabulary.js";
import type { Change, Received } from "./steps.js";
import type { StoreWriter } from "./store.js";
import type { CustomType, Guarantees } from "./types.js";

/**
 * "ignored": the activity changed nothing, so nobody is told of it.
 * "sent", at the outbox: the effect has seen to delivery itself.
 */
export type Outcome = "applied" | "ignored" | "sent";

export type Effect<Writer = StoreWriter> = (change: Change<Writer>) => Promise<Outcome>;
export type EffectWrapper<Writer> = (
  change: Change<Writer>,
  next: Effect<Writer>,
) => Promise<Outcome>;
export type Handler<Extra = unknown, Context = Json> = (
  received: Received<Context> & Extra,
) => unknown;

/** The same with the vocabulary's types, and without what does not fit them. */
export type TypedReceived<Type extends ActivityTypeName, Context = Json> = Omit<
  Received<Context>,
  "activity" | "type" | "object"
> & {
  type: Type;
  activity: Typed<Type>;
  /** Absent where it is not known or cannot be trusted, or is of a type outside the vocabulary. */
  object?: Typed<Exclude<TypeName, "Link" | "Mention" | "Hashtag">> &
    (Type extends "Undo" ? unknown : { id: string });
};

interface Register<Context> {
  <Type extends keyof Guarantees>(type: Type, handler: Handler<Guarantees[Type], Context>): void;
  <Properties>(
    type: CustomType<Properties>,
    handler: Handler<{ activity: Properties }, Context>,
  ): void;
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
  when<Type extends ActivityTypeName>(
    type: Type,
    handler: (received: TypedReceived<Type, Context>) => unknown,
  ): void;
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

const justStore: Effect = async ({ repeat }) => (repeat ? "ignored" : "applied");

export function createRegistry(builtIn: Record<string, Effect>): Registry {
  const effects = new Map(Object.entries(builtIn));
  const handlers = new Map<string, Handler[]>();
  const fallbacks: Handler[] = [];

  function on(type: string | CustomType<unknown>, handler: Handler<never>): void {
    checkRegistration(type, handler);
    const checked =
      typeof type === "string" ? (handler as Handler) : parsing(type, handler as Handler);
    for (const name of namesOf(type)) handlers.set(name, [...(handlers.get(name) ?? []), checked]);
  }

  return {
    on,
    when(type, handler) {
      checkRegistration(type, handler);
      if (!TYPE_NAMES.has(type)) throw invalid(`${quoted(type)} is not in the vocabulary. Use on`);
      on(type, (received: Received) => {
        const typed = {
          activity: readTyped(received.activity),
          object: hasType(received.object, "Link", "Mention", "Hashtag")
            ? undefined
            : readTyped(received.object),
        };
        return handler({ ...received, ...typed } as TypedReceived<typeof type>);
      });
    },
    replace(type: string | CustomType<unknown>, handler: Handler<never>) {
      checkRegistration(type, handler);
      for (const name of namesOf(type)) effects.delete(name);
      on(type, handler);
    },
    otherwise(handler) {
      checkRegistration("Activity", handler);
      fallbacks.push(handler);
    },
    effect(type, wrapper) {
      const next = effects.get(type) ?? justStore;
      effects.set(type, (change) => wrapper(change, next));
    },
    apply: (change) => (effects.get(change.type) ?? justStore)(change),
    handlersFor: (type) => handlers.get(type) ?? (effects.has(type) ? [] : fallbacks),
    heeds: (type) => effects.has(type) || handlers.has(type) || fallbacks.length > 0,
  };
}

/** A handler that could never run is a mistake, and would be a silent one. */
function checkRegistration(type: string | CustomType<unknown>, handler: unknown): void {
  if (typeof handler !== "function") throw invalid("handler must be a function");
  if (typeof type !== "string") {
    if (typeof type?.iri !== "string")
      throw invalid("type must be a name, or come from defineType");
    return;
  }
  const known = [...KNOWN_TYPES].find((each) => each.toLowerCase() === type.toLowerCase());
  if (!known) refuseMisspelt(type, new Set(ACTIVITY_TYPES));
  else if (!isActivity({ type: known, actor: "x" }))
    throw invalid(`${known} is no activity. It comes as the object of a Create`);
  else if (known !== type) throw invalid(`Write ${known}, not ${quoted(type)}`);
}

function namesOf(type: string | CustomType<unknown>): string[] {
  return typeof type === "string" ? [type] : [type.name, type.iri];
}

function parsing(type: CustomType<unknown>, handler: Handler): Handler {
  return (received) => {
    let properties: unknown;
    try {
      properties = type.parse(received.activity);
    } catch (cause) {
      throw new KithError(422, "invalid", `Not a valid ${type.name}: ${messageOf(cause)}`, {
        cause,
      });
    }
    return handler({ ...received, activity: { ...received.activity, ...(properties as object) } });
  };
}

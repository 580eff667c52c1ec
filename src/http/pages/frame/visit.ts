import type { Context } from "hono";
import { createContext, type Context as JsxContext, useContext } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import type { Account } from "../../../features/accounts/index.js";
import type { Member } from "../../../features/auth/index.js";
import type { EdgeFeatures } from "../../../features/features.js";
import type { RateLimit } from "../../requests/rate-limit.js";

export type Markup = JSX.Element;

export interface Notice {
  kind: "done" | "problem";
  text: string;
}

export const MAX_UNREAD_SHOWN = 99;

export interface Me extends Member {
  account: Account;
  /** Notifications, counted to one more than is shown. */
  unread: number;
}

/** One request for a page: who asks, and what to tell them. */
export interface Visit {
  c: Context;
  kith: EdgeFeatures;
  me?: Me;
  /** A suspended or disabled member. To all pages but their warnings, they are a visitor. */
  lockedOut?: Member;
  /** Only the pages that signing in to an app needs are served. */
  signInOnly: boolean;
  securityPolicy: string;
  /** Absent when rate limits are off. */
  rateLimit?: RateLimit;
  notice?: Notice;
  /** The form that was just refused, to fill in again. */
  typed?: Record<string, unknown>;
}

export interface MemberVisit extends Visit {
  me: Me;
}

export interface WarnedVisit extends Visit {
  member: Member;
}

export const VisitContext: JsxContext<Visit | undefined> = createContext<Visit | undefined>(
  undefined,
);

export function useVisit(): Visit {
  const visit = useContext(VisitContext);
  if (!visit) throw new Error("A page is being rendered outside a visit");
  return visit;
}

export function viewerOf({ me }: Visit): string | null {
  return me?.accountId ?? null;
}

import { type Context, Hono } from "hono";
import { invalid, KithError, notFound, retryHeaders } from "../../../base/errors.js";
import type { EdgeFeatures } from "../../../features/features.js";
import {
  createMediaGate,
  MAX_ATTACHMENTS,
  MAX_IMAGE_BYTES,
  MEBIBYTE,
} from "../../../features/media/index.js";
import { WARNINGS_PATH } from "../../../features/moderation/index.js";
import { readBody } from "../../requests/body.js";
import { publicError } from "../../requests/errors.js";
import { markUnmatched } from "../../requests/exchange.js";
import { openUpload, type StreamedUpload } from "../../requests/streamed-upload.js";
import { takeOverSession } from "./adopted-session.js";
import { readCookie } from "./cookies.js";
import { checkCsrf, checkSite } from "./csrf.js";
import { BACK_FIELD, go, goBack, here, localPath, withQuery } from "./navigation.js";
import { render, renderError, securityPolicyOf } from "./render.js";
import { Unsent } from "./unsent.js";
import {
  MAX_UNREAD_SHOWN,
  type Markup,
  type Me,
  type MemberVisit,
  type Visit,
  type WarnedVisit,
} from "./visit.js";

const MAX_UPLOAD_FORM_BYTES = MAX_ATTACHMENTS * MAX_IMAGE_BYTES + MEBIBYTE;

const SMALL_FORM_BYTES = 8 * 1024;

export type Handler<Who> = (visit: Who) => Promise<Markup | Response> | Markup | Response;

export interface Routes<Who> {
  get(path: string | string[], show: Handler<Who>): void;
  /**
   * Checks the CSRF token first. If `act` refuses, `again` shows the form with the reason and what
   * was typed; without it the reason is shown on the page that the form was on.
   */
  post(path: string, act: Handler<Who>, again?: Handler<Who>): void;
  /** The same for a form whose last field is a file too large for memory, which `act` reads. */
  upload(path: string, act: (upload: StreamedUpload) => Handler<Who>, again: Handler<Who>): void;
}

/** A page is added to the routes of those who may see it, so that none can forget its check. */
export interface Site {
  app: Hono;
  anyone: Routes<Visit>;
  /** One who has moved away can only read these. */
  members: Routes<MemberVisit>;
  /** What a member may still do after moving away. */
  owners: Routes<MemberVisit>;
  /** The same, even if suspended or disabled. */
  warned: Routes<WarnedVisit>;
  admins: Routes<MemberVisit>;
  /** Admins and moderators. */
  staff: Routes<MemberVisit>;
}

type Admit<Who> = (visit: Visit) => Who | undefined;

export type SiteOptions = Pick<Visit, "signInOnly" | "rateLimit">;

export function createSite(kith: EdgeFeatures, options: SiteOptions): Site {
  const app = new Hono({ strict: false });
  const uploadsInTurn = createMediaGate("uploads", { running: 4, waiting: 100 });
  const securityPolicy = securityPolicyOf(kith);

  async function serve(c: Context, answer: (visit: Visit) => Promise<Response>): Promise<Response> {
    const visit: Visit = { c, kith, securityPolicy, ...options };
    try {
      const takenOver = await takeOverSession(visit);
      if (takenOver) return takenOver;
      visit.me = await signedIn(visit);
      if (!visit.me) visit.lockedOut = await lockedOut(visit);
      return await answer(visit);
    } catch (error) {
      return renderError(visit, problemOf(visit, error));
    }
  }

  function routes<Who extends Visit>(admit: Admit<Who>): Routes<Who> {
    const add = (method: string, paths: string[], run: (who: Who) => Promise<Response>): void => {
      app.on(method, paths, (c) =>
        serve(c, async (visit) => {
          // PostgreSQL refuses NUL in any text, and pages pass parts of the URL to their queries.
          if (c.req.url.includes("%00")) throw invalid("The address has a NUL character in it");
          const who = admit(visit);
          if (who) return run(who);
          return method === "POST" && !visit.lockedOut ? turnAway(visit) : askToSignIn(visit);
        }),
      );
    };
    return {
      get: (path, show) => add("GET", [path].flat(), async (who) => respond(who, await show(who))),
      post: (path, act, again) =>
        add("POST", [path], (who) =>
          who.me && who.c.req.header("content-type")?.startsWith("multipart/")
            ? uploadsInTurn(() => submit(who, act, again, MAX_UPLOAD_FORM_BYTES))
            : submit(who, act, again),
        ),
      upload: (path, act, again) =>
        add("POST", [path], async (who) => {
          checkSite(who);
          return submit(who, act(await openUpload(who.c)), again);
        }),
    };
  }

  app.notFound((c) => {
    markUnmatched(c);
    return serve(c, () => Promise.reject(notFound("Page")));
  });

  return {
    app,
    anyone: routes((visit) => visit),
    owners: routes(asOwner),
    members: routes(asMember),
    warned: routes(asWarned),
    admins: routes(asAdmin),
    staff: routes(asStaff),
  };
}

async function signedIn(visit: Visit): Promise<Me | undefined> {
  const { auth, accounts, notifications } = visit.kith;
  const secret = readCookie(visit, "session");
  const member = secret ? await auth.sessions.verify(secret) : undefined;
  if (!member) return undefined;
  const unread = await notifications.countShown(member.accountId, { limit: MAX_UNREAD_SHOWN + 1 });
  return { ...member, account: await accounts.get(member.accountId), unread };
}

async function lockedOut(visit: Visit): Promise<Visit["lockedOut"]> {
  const secret = readCookie(visit, "session");
  return secret ? visit.kith.auth.sessions.lockedOut(secret) : undefined;
}

function asWarned(visit: Visit): WarnedVisit | undefined {
  const member = visit.me ?? visit.lockedOut;
  return member && { ...visit, member };
}

function asOwner({ me, ...visit }: Visit): MemberVisit | undefined {
  return me && { ...visit, me };
}

function asMember(visit: Visit): MemberVisit | undefined {
  if (visit.me?.moved && visit.c.req.method === "POST") {
    throw new KithError(403, "account_moved", "Your account has moved, and can only read");
  }
  return asOwner(visit);
}

function asAdmin(visit: Visit): MemberVisit | undefined {
  if (visit.me && !visit.me.admin) {
    throw new KithError(403, "admin_required", "This page is for admins only");
  }
  return asOwner(visit);
}

function asStaff(visit: Visit): MemberVisit | undefined {
  if (visit.me && !visit.me.staff) {
    throw new KithError(403, "admin_required", "This page is for admins and moderators only");
  }
  return asOwner(visit);
}

export function askToSignIn(visit: Visit, next: string = here(visit)): Response {
  if (visit.lockedOut) {
    if (!visit.signInOnly) return go(visit, WARNINGS_PATH);
    throw new KithError(403, "account_suspended", "This account is suspended or disabled");
  }
  const canReturn = visit.c.req.method !== "POST";
  return go(visit, withQuery("/sign-in", { next: canReturn ? next : undefined }));
}

/** A member's form, sent without a session. */
async function turnAway(visit: Visit): Promise<Response> {
  const { c, rateLimit } = visit;
  // The script keeps its own drafts, and another site's words are not to be shown here.
  const wanted =
    c.req.header("accept") !== "application/json" &&
    c.req.header("sec-fetch-site") !== "cross-site";
  if (!wanted || (await rateLimit?.countForm(c, undefined))) return askToSignIn(visit);
  const typed = await readBody(c)?.catch(() => undefined);
  const signIn = withQuery("/sign-in", { next: localPath(typed?.[BACK_FIELD]) });
  const text = typeof typed?.text === "string" && typed.text.trim();
  if (text) return render(visit, Unsent({ text, signIn }), 403);
  return go(visit, signIn, "You were signed out, so that was not done.", "problem");
}

async function submit<Who extends Visit>(
  who: Who,
  act: Handler<Who>,
  again: Handler<Who> | undefined,
  maxBytes?: number,
): Promise<Response> {
  checkSite(who);
  const refusal = await who.rateLimit?.countForm(who.c, who.me);
  // A refused form is read only to be shown again, and of a stranger's that must be cheap.
  const small = Number(who.c.req.header("content-length")) <= SMALL_FORM_BYTES;
  if (refusal && !who.me && !small) throw refusal;
  const typed = (await readBody(who.c, maxBytes)) ?? {};
  checkCsrf(who, typed);
  const visit = { ...who, typed };
  try {
    if (refusal) throw refusal;
    const result = await act(visit);
    return respond({ ...who, typed: { [BACK_FIELD]: typed[BACK_FIELD] } }, result);
  } catch (error) {
    const problem = problemOf(who, error);
    if (again) {
      const refused = { ...visit, notice: { kind: "problem", text: problem.message } } as const;
      return respond(refused, await again(refused), problem.status);
    }
    if (problem.status === 429 || !localPath(typed[BACK_FIELD])) throw problem;
    return goBack(visit, problem.message, "problem");
  }
}

function problemOf({ c, kith }: Visit, error: unknown): KithError {
  const problem = publicError(error, kith.log);
  for (const [name, value] of Object.entries(retryHeaders(problem))) c.header(name, value);
  return problem;
}

function respond(visit: Visit, result: Markup | Response, status?: KithError["status"]): Response {
  return result instanceof Response ? result : render(visit, result, status);
}

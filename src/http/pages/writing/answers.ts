// The composer's forms answer a browser with a page, and its script with JSON.
import { KithError } from "../../../base/errors.js";
import { go } from "../frame/navigation.js";
import type { Handler } from "../frame/site.js";
import type { MemberVisit, Visit } from "../frame/visit.js";

const REFUSAL = "kith.refusal";

/** Features name fields as the API does. */
const PLAIN_WORDS: [RegExp, string][] = [
  [/^status cannot be blank/, "Write something, or add a file"],
  [/^status /, "The post "],
  [/^spoiler_text /, "The warning "],
  [/^poll\[options\] must have (.*) entries/, "A poll must have $1 options"],
  [/^poll\[options\] /, "The poll's options "],
  [/^poll\[expires_in\] /, "The poll's length "],
  [/^scheduled_at: that/, "That"],
  [/^scheduled_at /, "The time "],
  [/^media_ids has (.*) attachments/, "The post has $1 files"],
  [/^media_ids: \d+ is not one of your .*/, "A file is no longer here. Remove it and add it again"],
  [/^media_ids: \d+ /, "A file "],
  [/^description /, "The alt text "],
  [/^file:? /, "The file "],
];

export function plainly(message: string): string {
  const found = PLAIN_WORDS.find(([pattern]) => pattern.test(message));
  return found ? message.replace(...found) : message;
}

export const fromScript = ({ c }: Visit): boolean => c.req.header("accept") === "application/json";

export function json(
  { c }: Visit,
  body: object,
  status: 200 | KithError["status"] = 200,
): Response {
  return c.json(body, status, { "cache-control": "private, no-store" });
}

export function done(visit: Visit, path: string, text: string): Response {
  const redirect = go(visit, path, text);
  // A script would follow a redirect unseen, and use up the notice.
  return fromScript(visit) ? json(visit, { location: path }) : redirect;
}

/** The two handlers of a form: `act`, refusing in plain words, and what shows the refusal. */
export function answering(
  act: Handler<MemberVisit>,
  page?: Handler<MemberVisit>,
): [act: Handler<MemberVisit>, again: Handler<MemberVisit>] {
  return [
    async (visit) => {
      try {
        return await act(visit);
      } catch (error) {
        if (!(error instanceof KithError)) throw error;
        visit.c.set(REFUSAL, error);
        throw new KithError(error.status, error.code, plainly(error.message), error);
      }
    },
    (visit) => {
      if (page && !fromScript(visit)) return page(visit);
      const { status = 422, code }: Partial<KithError> = visit.c.get(REFUSAL) ?? {};
      return json(visit, { error: visit.notice?.text, code }, status);
    },
  ];
}

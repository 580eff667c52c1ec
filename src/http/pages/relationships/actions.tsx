import { z } from "zod";
import { invalid, isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { EdgeFeatures } from "../../../features/features.js";
import type { MuteOptions } from "../../../features/relationships/index.js";
import { flag, id, integer, list, pathId, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { BACK_FIELD, go, goBack, localPath } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit, Notice } from "../frame/visit.js";
import { Action, Form, Submit, TextArea, ticked } from "../ui/forms.js";
import { counted } from "../ui/words.js";

export const ACT = "/relationships/act";
/** In a query: the account whose row the page is to keep, though it may no longer belong there. */
export const CHANGED = "changed";
const MAX_AT_ONCE = 200;

/** What a button says, and what is said once it has worked. */
export const VERBS = {
  follow: ["Follow", "Follow sent to"],
  unfollow: ["Unfollow", "Unfollowed"],
  withdraw: ["Withdraw", "Withdrew your request to"],
  resend: ["Resend", "Sent your request again to"],
  accept: ["Accept", "Accepted"],
  reject: ["Reject", "Rejected"],
  removeFollower: ["Remove follower", "Removed"],
  block: ["Block", "Blocked"],
  unblock: ["Unblock", "Unblocked"],
  mute: ["Mute", "Muted"],
  unmute: ["Unmute", "Unmuted"],
  endorse: ["Feature on my profile", "Your profile features"],
  unendorse: ["Stop featuring", "Your profile no longer features"],
} as const;

export type Verb = keyof typeof VERBS;

const actForm = z.object({
  verb: z.enum(Object.keys(VERBS) as Verb[]),
  id: list(id).default([]),
  duration: integer.optional(),
  notifications: flag,
  mentions: flag,
  reason: text.trim().min(1).optional(),
  inRow: flag,
});
const noteForm = z.object({ note: text.default("") });
/** `hideReblogsFor` is blank to leave a time that is running as it is. */
const optionsForm = z.object({
  reblogs: ticked,
  hideReblogsFor: integer.optional(),
  notify: ticked,
  languages: list(text).optional(),
});

export function relationshipActions({ members }: Site): void {
  members.post(ACT, act);
  members.post("/accounts/:id/note", async (visit) => {
    const { c, kith, me } = visit;
    await kith.relationships.update(me.accountId, pathId(c), await readParams(c, noteForm));
    return goBack(visit, "Your note is saved.");
  });
  members.post("/accounts/:id/options", async (visit) => {
    const { c, kith, me } = visit;
    const { reblogs, hideReblogsFor, ...rest } = await readParams(c, optionsForm);
    const { reblogsHiddenUntil } = await kith.relationships.get(me.accountId, pathId(c));
    const running = reblogs && hideReblogsFor === undefined && reblogsHiddenUntil !== null;
    const changes = running ? rest : { reblogs, hideReblogsFor, ...rest };
    await kith.relationships.update(me.accountId, pathId(c), changes);
    return goBack(visit, "Your choices are saved.");
  });
}

async function act(visit: MemberVisit): Promise<Response> {
  const { c, kith, me } = visit;
  const { verb, id: ids, inRow, ...options } = await readParams(c, actForm);
  if (ids.length === 0) throw invalid("Tick at least one account first");
  if (ids.length > MAX_AT_ONCE) throw invalid(`Tick at most ${MAX_AT_ONCE} accounts`);
  const accounts = await kith.accounts.getMany(ids);
  const problems: string[] = [];
  for (const { id, handle } of accounts) {
    await run(kith, verb, me.accountId, id, options).catch((error) => {
      if (!isFinal(error)) throw error;
      problems.push(`@${handle}: ${error.message}.`);
    });
  }
  const done = accounts.length - problems.length;
  const whom = accounts.length === 1 ? `@${accounts[0]?.handle}` : counted(done, "account");
  const said = [done > 0 ? `${VERBS[verb][1]} ${whom}.` : "", ...problems].join(" ").trim();
  const kind = problems.length > 0 ? "problem" : "done";
  return inRow && ids[0] ? goBackToRow(visit, ids[0], said, kind) : goBack(visit, said, kind);
}

export function rowId(accountId: Id): string {
  return `person-${accountId}`;
}

function goBackToRow(
  visit: MemberVisit,
  accountId: Id,
  text: string,
  kind: Notice["kind"],
): Response {
  const url = new URL(localPath(visit.typed?.[BACK_FIELD]) ?? "/", "http://local");
  url.searchParams.set(CHANGED, accountId);
  // Checked again, as parsing makes `//host` of `/.//host`.
  return go(visit, localPath(url.pathname + url.search + url.hash) ?? "/", text, kind);
}

function run(
  kith: EdgeFeatures,
  verb: Verb,
  own: Id,
  other: Id,
  options: MuteOptions,
): Promise<unknown> {
  if (verb === "resend") return kith.healing.resend(own, other);
  if (verb === "mute") return kith.relationships.mute(own, other, options);
  if (verb === "block") return kith.relationships.block(own, other, { reason: options.reason });
  return kith.relationships[verb === "withdraw" ? "unfollow" : verb](own, other);
}

interface VerbProps {
  verb: Verb;
  id: Id;
  look?: "primary" | "danger";
  /** It is in the element `rowId(id)`, and changes only that. */
  inRow?: boolean;
}

export function VerbButton({ verb, id, look, inRow }: VerbProps): Markup {
  return (
    <Action
      action={ACT}
      hidden={{ verb, id, inRow: inRow ? "true" : undefined }}
      changes={inRow ? rowId(id) : undefined}
      look={look}
    >
      {VERBS[verb][0]}
    </Action>
  );
}

export function PrivateNote({ id, note }: { id: Id; note: string }): Markup {
  return (
    <details>
      <summary>{note ? <span class="note">{note}</span> : "Add a private note"}</summary>
      <Form action={`/accounts/${id}/note`} class="stack">
        <TextArea name="note" label="Private note" hint="Only you can see it." value={note} />
        <Submit>Save note</Submit>
      </Form>
    </details>
  );
}

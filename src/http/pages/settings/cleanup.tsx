import { z } from "zod";
import type { CleanupPolicy } from "../../../features/cleanup/index.js";
import { integer, integerOrNone } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { go } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { Action, Check, Field, Form, Submit, ticked } from "../ui/forms.js";
import { orProblem, Section } from "../ui/page.js";
import { counted } from "../ui/words.js";
import { SettingsPage } from "./layout.js";

const PATH = "/settings/cleanup";

const policyForm = z.object({
  minAgeDays: integer,
  keepDirect: ticked,
  keepPinned: ticked,
  keepPolls: ticked,
  keepMedia: ticked,
  keepFavourited: ticked,
  keepBookmarked: ticked,
  minFavourites: integerOrNone,
  minBoosts: integerOrNone,
});

const KEEPS = [
  ["keepDirect", "Keep direct posts"],
  ["keepPinned", "Keep pinned posts"],
  ["keepPolls", "Keep polls"],
  ["keepMedia", "Keep posts with media"],
  ["keepFavourited", "Keep posts that I have favourited"],
  ["keepBookmarked", "Keep posts that I have bookmarked"],
] as const;

export function cleanupPages({ members }: Site): void {
  members.get(PATH, cleanupPage);
  members.post(PATH, async (visit) => {
    const changes = await readParams(visit.c, policyForm);
    await visit.kith.cleanup.update(visit.me.accountId, { ...changes, enabled: true });
    return go(visit, PATH, "Your old posts will be deleted, a few each minute.");
  });
  members.post(`${PATH}/stop`, async (visit) => {
    await visit.kith.cleanup.update(visit.me.accountId, { enabled: false });
    return go(visit, PATH, "Your old posts are no longer deleted.");
  });
}

async function cleanupPage(visit: MemberVisit): Promise<Markup> {
  const { c, kith, me } = visit;
  const policy = await kith.cleanup.get(me.accountId);
  const tried = c.req.query("minAgeDays") ? await readParams(c, policyForm) : undefined;
  const shown = { ...policy, ...tried };
  return (
    <SettingsPage tab="Old posts">
      {tried && <Section title="Preview">{await orProblem(preview(visit, tried))}</Section>}
      <Section
        title="Delete old posts automatically"
        about={
          policy.enabled
            ? `This is on, for posts older than ${counted(policy.minAgeDays, "day")}.`
            : "This is off. You see how many would go before anything changes."
        }
      >
        {policy.enabled && <Action action={`${PATH}/stop`}>Turn off</Action>}
        <form class="stack" action={PATH}>
          <Field
            name="minAgeDays"
            label="Delete posts and boosts after this many days"
            type="number"
            min={1}
            required
            value={String(shown.minAgeDays)}
          />
          {KEEPS.map(([name, label]) => (
            <Check name={name} label={label} checked={shown[name]} />
          ))}
          <Field
            name="minFavourites"
            label="Keep posts with at least this many favourites"
            type="number"
            min={1}
            value={shown.minFavourites?.toString()}
          />
          <Field
            name="minBoosts"
            label="Keep posts with at least this many boosts"
            type="number"
            min={1}
            value={shown.minBoosts?.toString()}
          />
          <button type="submit">Preview</button>
        </form>
      </Section>
    </SettingsPage>
  );
}

async function preview(
  { kith, me }: MemberVisit,
  changes: Partial<CleanupPolicy>,
): Promise<Markup> {
  const { count } = await kith.cleanup.preview(me.accountId, changes);
  const fields = Object.entries(changes).map(([name, value]) => [name, String(value ?? "")]);
  return (
    <Form action={PATH} hidden={Object.fromEntries(fields)} class="stack">
      <p class="notice">
        {counted(count, "post")} would be deleted now, and others as they grow old. That cannot be
        undone.
      </p>
      <Submit>Delete old posts</Submit>
    </Form>
  );
}

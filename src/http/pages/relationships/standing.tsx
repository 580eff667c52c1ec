import { DAY, HOUR, SECOND } from "../../../base/clock.js";
import type { Account } from "../../../features/accounts/index.js";
import type { Relationship } from "../../../features/relationships/index.js";
import { withQuery } from "../frame/navigation.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { Check, Choice, Field, Form, type Option, Select, Submit } from "../ui/forms.js";
import { Badge } from "../ui/page.js";
import { span } from "../ui/words.js";
import { languageChoices } from "../writing/choices.js";
import { ACT, PrivateNote, VerbButton } from "./actions.js";
import { PLACES } from "./layout.js";

interface Props {
  with: Account;
  is: Relationship;
}

const LENGTHS = [HOUR, DAY, 7 * DAY, 30 * DAY].map(
  (time): Option => [String(time / SECOND), span(time)],
);
const HIDDEN_TOO: Option[] = [
  ["true", "Hide them too"],
  ["false", "Show them"],
];

export function FollowButton({ with: account, is, inRow }: Props & { inRow?: boolean }): Markup {
  const button = { id: account.id, inRow };
  if (is.blocking) return <VerbButton verb="unblock" {...button} />;
  if (is.following) return <VerbButton verb="unfollow" {...button} />;
  if (is.requested) return <VerbButton verb="withdraw" {...button} />;
  if (is.blockedBy) return <Badge tone="bad">Blocks you</Badge>;
  if (is.domainBlocking) return <Badge tone="bad">Domain blocked</Badge>;
  if (account.movedToId) return <Badge>Moved</Badge>;
  return <VerbButton verb="follow" look="primary" {...button} />;
}

/** How the member stands with the account on its profile, and all the ways to change that. */
export function Standing({ with: account, is }: Props): Markup {
  const { id } = account;
  return (
    <>
      <div class="actions">
        <FollowButton with={account} is={is} />
        {!is.blocking && !is.blockedBy && (
          <a class="button" href={withQuery("/compose", { to: account.handle })}>
            Message
          </a>
        )}
        {(is.following || is.requested) && (
          <a class="button" href={`/accounts/${id}/lists`}>
            Lists…
          </a>
        )}
        {is.requested && <a href={PLACES["Sent requests"]}>See why it is waiting</a>}
        {is.followedBy && <Badge tone="good">Follows you</Badge>}
        {is.domainBarring && <Badge tone="waiting">Domain barred from following</Badge>}
        {is.muting && <Badge tone="waiting">Muted</Badge>}
      </div>
      {is.requestedBy && (
        <div class="actions">
          Asks to follow you
          <VerbButton verb="accept" id={id} look="primary" />
          <VerbButton verb="reject" id={id} />
        </div>
      )}
      <PrivateNote id={id} note={is.note} />
      <details>
        <summary>More choices</summary>
        <div class="stack parted">
          {is.following && <VerbButton verb={is.endorsed ? "unendorse" : "endorse"} id={id} />}
          {(is.following || is.requested) && (
            <Form action={`/accounts/${id}/options`} class="stack">
              <BoostChoices is={is} />
              <Check name="notify" label="Notify me of each post" checked={is.notifying} />
              <LanguageChoices is={is} />
              <Submit>Save choices</Submit>
            </Form>
          )}
          <MuteForm is={is} />
          {!is.blocking && <BlockForm is={is} />}
          <Sanctions with={account} is={is} />
        </div>
      </details>
    </>
  );
}

function BoostChoices({ is }: Pick<Props, "is">): Markup {
  const left = is.reblogsHiddenUntil && is.reblogsHiddenUntil - useVisit().kith.clock.now();
  const present: Option[] = left
    ? [
        ["", `${span(left)} more`],
        ["0", "No longer"],
      ]
    : [["", "No time"]];
  return (
    <>
      <Check
        name="reblogs"
        label="Show their boosts"
        checked={is.showingReblogs || left !== null}
      />
      <Select
        name="hideReblogsFor"
        label="But first hide them for"
        options={[...present, ...LENGTHS]}
      />
    </>
  );
}

function LanguageChoices({ is }: Pick<Props, "is">): Markup {
  const chosen = is.languages ?? [];
  const others = languageChoices().filter(([code]) => !chosen.includes(code));
  if (chosen.length === 0) {
    const options: Option[] = [["", "Any language"], ...others];
    return <Select name="languages[]" label="Show their posts in" options={options} />;
  }
  return (
    <fieldset>
      <legend>Show their posts only in</legend>
      {chosen.map((code) => (
        <Choice
          type="checkbox"
          name="languages[]"
          value={code}
          label={languageChoices().find(([each]) => each === code)?.[1] ?? code}
          checked
        />
      ))}
      <Select
        name="languages[]"
        label="And in"
        hint="With none ticked or chosen, all their posts show."
        options={[["", "No other"], ...others]}
      />
    </fieldset>
  );
}

function MuteForm({ is }: Pick<Props, "is">): Markup {
  const left = is.mutingExpiresAt && is.mutingExpiresAt - useVisit().kith.clock.now();
  const running: Option[] = left ? [[String(Math.ceil(left / SECOND)), `${span(left)} more`]] : [];
  return (
    <Form action={ACT} hidden={{ verb: "mute", id: is.id }} class="inline">
      <Select
        name="duration"
        label="Mute for"
        options={[...running, ["0", "Until I unmute"], ...LENGTHS]}
      />
      <Select
        name="mentions"
        label="Posts that mention them"
        options={HIDDEN_TOO}
        value={String(!is.muting || is.mutingMentions)}
      />
      <Select
        name="notifications"
        label="Their notifications"
        options={HIDDEN_TOO}
        value={String(!is.muting || is.mutingNotifications)}
      />
      <Field name="reason" label="Private reason to mute" placeholder="Optional" />
      <button type="submit">{is.muting ? "Change mute" : "Mute"}</button>
    </Form>
  );
}

function BlockForm({ is }: Pick<Props, "is">): Markup {
  return (
    <Form action={ACT} hidden={{ verb: "block", id: is.id }} class="inline">
      <Field name="reason" label="Private reason to block" placeholder="Optional" />
      <button type="submit" class="danger">
        Block
      </button>
    </Form>
  );
}

function Sanctions({ with: { id, local, domain }, is }: Props): Markup {
  return (
    <div class="actions">
      {is.muting && <VerbButton verb="unmute" id={id} />}
      {is.followedBy && <VerbButton verb="removeFollower" id={id} />}
      {!local && (
        <a class="button" href={withQuery(PLACES.Domains, { domain })}>
          Block domain…
        </a>
      )}
      <a class="button" href={`/accounts/${id}/report`}>
        Report…
      </a>
      {useVisit().me?.staff && (
        <a class="button" href={`/admin/accounts/${id}`}>
          Moderate…
        </a>
      )}
    </div>
  );
}

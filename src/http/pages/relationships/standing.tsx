import { DAY, HOUR, SECOND } from "../../../base/clock.js";
import type { Account } from "../../../features/accounts/index.js";
import type { Relationship } from "../../../features/relationships/index.js";
import { withQuery } from "../frame/navigation.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { Check, Form, type Option, Select, Submit } from "../ui/forms.js";
import { Badge } from "../ui/page.js";
import { span } from "../ui/words.js";
import { ACT, PrivateNote, VerbButton } from "./actions.js";
import { PLACES } from "./layout.js";

interface Props {
  with: Account;
  is: Relationship;
}

const MUTE_LENGTHS: Option[] = [
  ["0", "Until I unmute"],
  ...[HOUR, DAY, 7 * DAY, 30 * DAY].map((time): Option => [String(time / SECOND), span(time)]),
];

export function FollowButton({ with: { id, movedToId }, is }: Props): Markup {
  if (is.blocking) return <VerbButton verb="unblock" id={id} />;
  if (is.following) return <VerbButton verb="unfollow" id={id} />;
  if (is.requested) return <VerbButton verb="withdraw" id={id} />;
  if (is.blockedBy) return <Badge tone="bad">Blocks you</Badge>;
  if (is.domainBlocking) return <Badge tone="bad">Domain blocked</Badge>;
  return movedToId ? <Badge>Moved</Badge> : <VerbButton verb="follow" id={id} look="primary" />;
}

/** How the member stands with the account on its profile, and all the ways to change that. */
export function Standing({ with: account, is }: Props): Markup {
  const { id } = account;
  return (
    <>
      <div class="actions">
        <FollowButton with={account} is={is} />
        {is.requested && <a href={PLACES["Sent requests"]}>See why it is waiting</a>}
        {is.followedBy && <Badge tone="good">Follows you</Badge>}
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
        <div class="stack">
          {(is.following || is.requested) && (
            <Form action={`/accounts/${id}/options`} class="stack">
              <Check name="reblogs" label="Show their boosts" checked={is.showingReblogs} />
              <Check name="notify" label="Notify me of each post" checked={is.notifying} />
              <Submit>Save choices</Submit>
            </Form>
          )}
          {!is.muting && (
            <Form action={ACT} hidden={{ verb: "mute", id }} class="inline">
              <Select name="duration" label="Mute for" options={MUTE_LENGTHS} />
              <button type="submit">Mute</button>
            </Form>
          )}
          <Sanctions with={account} is={is} />
        </div>
      </details>
    </>
  );
}

function Sanctions({ with: { id, local, domain }, is }: Props): Markup {
  return (
    <div class="actions">
      {is.muting && <VerbButton verb="unmute" id={id} />}
      {is.followedBy && <VerbButton verb="removeFollower" id={id} />}
      {!is.blocking && <VerbButton verb="block" id={id} look="danger" />}
      {!local && (
        <a class="button" href={withQuery(PLACES.Domains, { domain })}>
          Block domain…
        </a>
      )}
      <a class="button" href={`/accounts/${id}/report`}>
        Report…
      </a>
      {useVisit().me?.admin && (
        <a class="button" href={`/admin/accounts/${id}`}>
          Moderate…
        </a>
      )}
    </div>
  );
}

import { hasEnded, type Poll, type PostView } from "../../../features/posts/index.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { Choice, Form } from "./forms.js";
import { counted, Time } from "./words.js";

interface PollProps {
  view: PostView;
  poll: Poll;
  cardId: string;
}

/** A ballot for whoever may still vote, and the results for everyone else. */
export function PollCard({ view: { post, marks }, poll, cardId }: PollProps): Markup {
  const { kith, me } = useVisit();
  const ended = hasEnded(poll, kith.clock.now());
  const mayVote = !ended && marks?.votes.length === 0 && post.accountId !== me?.accountId;
  const voters = poll.voters ?? poll.options.reduce((total, { votes }) => total + votes, 0);
  const hidden = poll.hideTotals && !ended;
  return (
    <div class="stack" data-part="poll">
      {mayVote ? (
        <Form action={`/posts/${post.id}/vote`} class="stack" changes={cardId}>
          <fieldset>
            <legend class="unseen">Poll</legend>
            {poll.options.map(({ title }, index) => (
              <Choice
                label={title}
                type={poll.multiple ? "checkbox" : "radio"}
                name="choices[]"
                value={String(index)}
              />
            ))}
          </fieldset>
          <button type="submit">Vote</button>
        </Form>
      ) : (
        poll.options.map(({ title, votes }, index) => (
          <label>
            <bdi>{title}</bdi>
            <small>
              {hidden || ` ${Math.round((100 * votes) / (voters || 1))}%`}
              {marks?.votes.includes(index) && " · your vote"}
            </small>
            <progress max={voters || 1} value={hidden ? 0 : votes} hidden={hidden} />
          </label>
        ))
      )}
      <p class="quiet">
        {counted(voters, "person", "people")} voted
        {hidden && " · totals are hidden until it ends"}
        {poll.expiresAt !== null && (
          <>
            {ended ? " · ended " : " · ends "}
            <Time at={poll.expiresAt} />
          </>
        )}
      </p>
    </div>
  );
}

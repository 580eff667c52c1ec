import type { Report, Warning } from "../../../features/moderation/index.js";
import type { Markup } from "../frame/visit.js";
import { Choice } from "./forms.js";
import { Badge, type Tone } from "./page.js";
import { Time } from "./words.js";

type Rules = Report["rules"];

const TONES = { pending: "waiting", approved: "good", rejected: "bad" } satisfies Record<
  string,
  Tone
>;

export function CitedRules({ rules }: { rules: Rules }): Markup {
  return (
    <>
      {rules.map(({ text }) => (
        <p>
          <Badge>Rule</Badge> <bdi>{text}</bdi>
        </p>
      ))}
    </>
  );
}

export function RuleChoices({ rules, ticked }: { rules: Rules; ticked: unknown[] }): Markup {
  return (
    <>
      {rules.length > 0 && (
        <fieldset>
          <legend>Rules that were broken</legend>
          {rules.map(({ id, text, hint }) => (
            <Choice
              type="checkbox"
              name="ruleIds[]"
              value={id}
              label={text}
              hint={hint}
              checked={ticked.includes(id)}
            />
          ))}
        </fieldset>
      )}
    </>
  );
}

/** What the member and staff both see of a warning. */
export function WarningBody({ of: { text, rules, posts, appeal } }: { of: Warning }): Markup {
  return (
    <>
      {text && <p class="note">{text}</p>}
      <CitedRules rules={rules} />
      {posts.map((post) => (
        <blockquote class="note">{post.text || "A post without text"}</blockquote>
      ))}
      {appeal && (
        <>
          <p>
            <Badge tone={TONES[appeal.state]}>Appeal {appeal.state}</Badge>{" "}
            <span class="quiet">
              <Time at={appeal.decidedAt ?? appeal.createdAt} />
            </span>
          </p>
          <p class="note">{appeal.text}</p>
        </>
      )}
    </>
  );
}

import type { OutgoingRequest, RequestState } from "../../../features/healing/index.js";
import type { Markup } from "../frame/visit.js";
import { Badge, type Tone } from "../ui/page.js";
import { Time } from "../ui/words.js";

const STATES: Record<RequestState, [label: string, tone: Tone]> = {
  queued: ["Queued", "waiting"],
  unreachable: ["Unreachable", "bad"],
  refused: ["Refused", "bad"],
  awaiting_approval: ["Awaiting approval", "waiting"],
};

export function WhyWaiting({ request }: { request: OutgoingRequest }): Markup {
  const { state, nextAttemptAt } = request;
  const [label, tone] = STATES[state];
  return (
    <p>
      <Badge tone={tone}>{label}</Badge> {explain(request)}{" "}
      {state !== "queued" && nextAttemptAt !== null && (
        <>
          Next try: <Time at={nextAttemptAt} />.
        </>
      )}
    </p>
  );
}

function explain({ state, lastError, account }: OutgoingRequest): string {
  if (state === "queued") return "It is about to be sent.";
  if (state !== "awaiting_approval") return `${lastError ?? "Their server has no inbox"}.`;
  return account.locked || account.local
    ? "They approve their followers, and have not answered yet."
    : "It arrived, but their server has not answered.";
}

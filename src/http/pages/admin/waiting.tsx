import { keptFrom } from "../../../features/moderation/index.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { counted } from "../ui/words.js";
import { PLACES } from "./layout.js";

/** For Home. No notification tells of these, and the server may send no email. */
export async function waitingForStaff({ kith, me }: MemberVisit): Promise<Markup[]> {
  if (!me.staff) return [];
  const queues = [
    ["applicant", await kith.joining.applicants.countUndecided(), PLACES.Applicants],
    ["appeal", await kith.moderation.appeals.countPending(keptFrom(me)), PLACES.Appeals],
  ] as const;
  return queues
    .filter(([, count]) => count > 0)
    .map(([what, count, path]) => (
      <p class="notice">
        Waiting for a decision: <a href={path}>{counted(count, what)}</a>
      </p>
    ));
}

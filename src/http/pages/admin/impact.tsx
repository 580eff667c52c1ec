import type { Impact } from "../../../features/moderation/index.js";
import type { Markup } from "../frame/visit.js";
import { List, Row } from "../ui/lists.js";
import { Person } from "../ui/people.js";
import { counted } from "../ui/words.js";

function losses({
  following,
  followers,
  requests,
}: Omit<Impact["members"][number], "account">): string {
  return `${counted(following, "follow")}, ${counted(followers, "follower")} and ${counted(requests, "request")}`;
}

/** Who loses what. */
export function ImpactOf({ is }: { is: Impact }): Markup {
  return (
    <>
      <p class="notice">
        This covers {counted(is.accounts, "known account")}.{" "}
        {is.memberCount === 0
          ? "No member would lose anything."
          : `${counted(is.memberCount, "member")} would lose ${losses(is)}.`}
      </p>
      {is.members.length > 0 && (
        <List of={{ items: is.members }} empty="">
          {(member) => (
            <Row actions={<small>{losses(member)}</small>}>
              <Person is={member.account} />
            </Row>
          )}
        </List>
      )}
    </>
  );
}

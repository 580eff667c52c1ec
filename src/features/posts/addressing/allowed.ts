import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Account } from "../../accounts/index.js";

/** A draft names accounts that its author did not expect it to. */
export class UnexpectedMentions extends KithError {
  readonly accounts: Account[];

  constructor(accounts: Account[]) {
    const handles = accounts.map(({ handle }) => `@${handle}`).join(", ");
    super(422, "unexpected_mentions", `allowed_mentions does not include ${handles}`);
    this.accounts = accounts;
  }
}

export function checkAllowedMentions(mentioned: Account[], allowedIds: Id[] | undefined): void {
  const unexpected = allowedIds ? mentioned.filter(({ id }) => !allowedIds.includes(id)) : [];
  if (unexpected.length > 0) throw new UnexpectedMentions(unexpected);
}

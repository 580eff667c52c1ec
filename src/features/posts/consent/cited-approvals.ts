// Approvals that other servers have given, as replies and boosts cite them.

import { httpIdOf } from "../../../activitypub/vocabulary/fields.js";
import { idOf } from "../../../activitypub/vocabulary/values.js";
import type { JsonObject } from "../../../base/json.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { registeredDomainOf } from "../../federation/index.js";
import type { PostsContext } from "../context.js";

export const CHECK_APPROVAL: JobName<{ kind: "reply" | "boost"; uri: string }> =
  "posts.check-approval";

/** The replies that a remote post's own server has vouched for, which may not be here yet. */
export const approvedUnder = (uri: string): string => `approved-replies ${uri}`;

export async function checkApprovalLater(
  { jobs }: PostsContext,
  tx: Transaction,
  kind: "reply" | "boost",
  document: JsonObject,
): Promise<void> {
  const uri = idOf(document);
  if (uri && citedApproval(document))
    await jobs.enqueue(
      tx,
      CHECK_APPROVAL,
      { kind, uri },
      { cause: registeredDomainOf(uri), key: `check-approval ${uri}` },
    );
}

export function citedApproval(document: JsonObject): string | undefined {
  return httpIdOf(
    document.approvedBy ?? document.replyAuthorization ?? document.announceAuthorization,
  );
}

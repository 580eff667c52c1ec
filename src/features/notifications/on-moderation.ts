import { activeStaff } from "../moderation/index.js";
import type { NotificationsDeps } from "./context.js";
import { notify } from "./notify.js";

export function notifyOfModeration(deps: NotificationsDeps): void {
  const { hooks } = deps.moderation;
  hooks.reported.add((tx, { id, reporterId }, staffIds) =>
    notify(deps, tx, staffIds, { type: "admin.report", fromId: reporterId, reportId: id }),
  );
  deps.joining.hooks.joined.add(async (tx, { id: fromId }) => {
    const staffIds = (await activeStaff(tx).execute()).map(({ id }) => id);
    await notify(deps, tx, staffIds, { type: "admin.sign_up", fromId });
  });
  // These come from the member's own account, so that they name no moderator.
  hooks.warned.add((tx, fromId, warningId) =>
    notify(deps, tx, [fromId], { type: "moderation_warning", fromId, warningId }),
  );
  hooks.appealDecided.add((tx, fromId, warningId) =>
    notify(deps, tx, [fromId], { type: "kith:appeal_decided", fromId, warningId }),
  );
}

import { statement } from "../../platform/database/database.js";
import { isAvailableSql } from "../accounts/index.js";
import type { ModerationDeps } from "./context.js";

const selectUse = statement<{ url: string }>()((query, { url }) =>
  query
    .selectFrom("media_uses")
    .innerJoin("accounts", "accounts.id", "media_uses.account_id")
    .select("media_uses.id")
    .where("media_uses.url", "=", url)
    .where(isAvailableSql("accounts"))
    .where("reject_media", "=", false)
    .limit(1),
);

/**
 * Another server's file is served only while a post or a profile that this server shows has it.
 * That also covers a domain which keeps its files on some other host.
 */
export function withholdMedia({ db, media }: ModerationDeps): void {
  media.withhold(async (url) => (await db.run(selectUse, { url })).length === 0);
}

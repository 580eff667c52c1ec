import type { Generated } from "kysely";
import type { Id } from "../../../base/ids.js";

export type BlockKind = "ip" | "email_domain" | "email" | "name";

/** `no_access`, for an IP address, refuses every request. */
export type BlockEffect = "approval" | "refuse" | "no_access";

export interface JoiningTables {
  /** They are not accounts, so nothing that shows or serves accounts can reach them. */
  applicants: {
    id: Id;
    username: string;
    /** The username in lower case. */
    name: string;
    password_hash: string;
    email: string | null;
    email_confirmed: boolean;
    /** They are not let in until they have confirmed it. */
    awaits_email: boolean;
    approved: boolean;
    /** Staff approved them. Otherwise `approved` only says that the server was open to them. */
    vetted: Generated<boolean>;
    reason: string | null;
    locale: string | null;
    address: string | null;
    app_id: Id | null;
    staff_told: Generated<boolean>;
    created_at: number;
  };
  email_links: {
    hash: string;
    purpose: "confirm" | "reset";
    /** A member or an applicant. */
    holder_id: Id;
    /** What was true when it was made. It works only while that is. */
    bound_to: string;
    /** The admin who handed it out. */
    made_by: Id | null;
    expires_at: number;
  };
  sign_up_blocks: {
    id: Id;
    kind: BlockKind;
    /** A CIDR range, a domain, the hash of an email address, or a name with `*` for any letters. */
    value: string;
    effect: BlockEffect;
    comment: string;
    created_at: number;
    expires_at: number | null;
  };
}

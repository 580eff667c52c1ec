import type { Generated } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";

/** A `hash` stands in for a secret that only its holder has. `scopes` are separated by spaces. */
export interface AuthTables {
  passwords: { account_id: Id; hash: string };
  two_factor: {
    account_id: Id;
    secret: string;
    /** False until the member has shown that their authenticator works. */
    enabled: Generated<boolean>;
    /** The time step of the last code accepted, so that none is accepted twice. */
    last_step: Generated<number>;
  };
  recovery_codes: { account_id: Id; hash: string };
  apps: {
    id: Id;
    client_id: string;
    secret_hash: string;
    name: string;
    website: string | null;
    redirect_uris: JsonColumn<string[]>;
    scopes: string;
    created_at: number;
  };
  tokens: {
    id: Id;
    hash: string;
    /** Null for an app's own token. */
    account_id: Id | null;
    /** Set in place of `account_id` while its holder waits to be let in. */
    applicant_id: Id | null;
    /** Set on the token that a browser's push hangs on. */
    session_id: Id | null;
    /** Null for a token made on the command line. */
    app_id: Id | null;
    scopes: string;
    created_at: number;
  };
  authorization_codes: {
    hash: string;
    account_id: Id;
    app_id: Id;
    redirect_uri: string;
    scopes: string;
    challenge: string | null;
    /** The token that the code was exchanged for; null while it is unused. */
    token_id: Id | null;
    expires_at: number;
  };
  sessions: {
    id: Id;
    hash: string;
    account_id: Id;
    /** The password was right, and the second factor is still to come. */
    awaiting_code: boolean;
    user_agent: string;
    address: string | null;
    created_at: number;
    seen_at: number;
    expires_at: number;
  };
  sign_in_attempts: { subject: string; attempts: number; expires_at: number };
  invitations: {
    id: Id;
    hash: string;
    created_by: Id;
    note: string;
    uses: Generated<number>;
    max_uses: number;
    expires_at: number;
  };
  setup_links: { hash: string; expires_at: number };
}

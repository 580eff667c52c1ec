import type { Hook } from "../../base/hook.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Account, Accounts } from "../accounts/index.js";
import type { Auth } from "../auth/index.js";
import type { Mail } from "../mail/index.js";
import type { ServerSettings } from "../settings/index.js";

export interface JoiningDeps extends Platform {
  settings: ServerSettings;
  mail: Mail;
  auth: Auth;
  accounts: Accounts;
}

export interface JoiningHooks {
  /** Someone has signed up and now has their account. Runs in the transaction that made it. */
  joined: Hook<[tx: Transaction, account: Account]>;
}

export interface JoiningContext extends JoiningDeps {
  hooks: JoiningHooks;
}

/** Where a request came from. Empty when Kith is mounted in a host that passes no socket. */
export interface Client {
  address?: string;
  /** What limits count against. */
  network?: string;
}

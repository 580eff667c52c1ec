import { KithError } from "../../base/errors.js";

const SUBJECTS = [
  "accounts",
  "blocks",
  "bookmarks",
  "collections",
  "favourites",
  "filters",
  "follows",
  "lists",
  "mutes",
  "notifications",
  "statuses",
] as const;
const READ_SUBJECTS = [...SUBJECTS, "search"] as const;
const WRITE_SUBJECTS = [...SUBJECTS, "conversations", "media", "reports"] as const;
const ADMIN_SUBJECTS = [
  "accounts",
  "canonical_email_blocks",
  "domain_allows",
  "domain_blocks",
  "email_domain_blocks",
  "ip_blocks",
  "reports",
] as const;

function family<Parent extends string, Subject extends string>(
  parent: Parent,
  subjects: readonly Subject[],
): (Parent | `${Parent}:${Subject}`)[] {
  return [parent, ...subjects.map((subject) => `${parent}:${subject}` as const)];
}

/** All of Mastodon's, used here or not: an app that asks for one must still be able to sign in. */
export const SCOPES = [
  ...family("read", READ_SUBJECTS),
  ...family("write", WRITE_SUBJECTS),
  "follow",
  "push",
  "profile",
  ...family("admin:read", ADMIN_SUBJECTS),
  ...family("admin:write", ADMIN_SUBJECTS),
] as const;

export type Scope = (typeof SCOPES)[number];

/**
 * A scope covers itself and those below it: `read` covers `read:lists`. The legacy `follow` covers
 * nothing else, so a route that accepts it names it.
 */
export function allows(granted: readonly string[], needed: Scope): boolean {
  return granted.some((scope) => scope === needed || needed.startsWith(`${scope}:`));
}

/** Reads a space-separated list, and refuses one that is empty or has an unknown scope. */
export function parseScopes(text: string): Scope[] {
  const names = [...new Set(text.split(/[\s+]+/).filter(Boolean))];
  if (names.length === 0) throw new KithError(422, "invalid_scope", "scopes must not be empty");
  return names.map((name) => {
    const scope = SCOPES.find((known) => known === name);
    if (scope) return scope;
    throw new KithError(422, "invalid_scope", `Unknown scope "${name.slice(0, 50)}" in scopes`);
  });
}

import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import type { Account } from "../../../features/accounts/index.js";
import type { Applicant } from "../../../features/joining/index.js";
import type { Config } from "../../../platform/settings/config.js";
import type { Presenter } from "../presenter.js";
import { ROLES } from "./credentials.js";

/** Mastodon's Admin::Account, for someone who has no account yet. */
export function applicantEntity(
  applicant: Applicant,
  config: Config,
  present: Pick<Presenter, "briefAccount">,
): JsonObject {
  const { id, username, address } = applicant;
  const created_at = isoTime(applicant.createdAt);
  return {
    id,
    username,
    domain: null,
    created_at,
    email: applicant.email ?? "",
    ip: address,
    ips: address ? [{ ip: address, used_at: created_at }] : [],
    locale: applicant.locale,
    invite_request: applicant.reason,
    created_by_application_id: applicant.appId ?? undefined,
    role: ROLES.member,
    confirmed: !applicant.awaitsEmail,
    approved: applicant.approved,
    disabled: false,
    sensitized: false,
    silenced: false,
    suspended: false,
    account: present.briefAccount(accountToBe(applicant, config)),
  };
}

function accountToBe(
  { id, username, createdAt }: Applicant,
  { origin, handleDomain }: Config,
): Account {
  return {
    id,
    uri: `${origin}/users/${username}`,
    url: `${origin}/@${username}`,
    local: true,
    username,
    domain: handleDomain,
    host: new URL(origin).host,
    handle: `${username}@${handleDomain}`,
    type: "Person",
    createdAt,
    ...EMPTY_PROFILE,
  };
}

const EMPTY_PROFILE = {
  displayName: "",
  note: "",
  avatarUrl: null,
  headerUrl: null,
  avatarDescription: "",
  headerDescription: "",
  fields: [],
  emojis: [],
  alsoKnownAs: [],
  movedToId: null,
  locked: false,
  discoverable: false,
  indexable: false,
  noindex: false,
  hideCollections: false,
  hideCounts: false,
  inbox: null,
  sharedInbox: null,
  followersUrl: null,
  featuredUrl: null,
  limited: false,
  suspendedBy: null,
  disabled: false,
  sensitized: false,
  deleted: false,
  domainPolicy: null,
  rejectMedia: false,
  followersCount: 0,
  followingCount: 0,
  postsCount: 0,
  totals: { followers: 0, following: 0, posts: 0 },
  lastPostAt: null,
} satisfies Partial<Account>;

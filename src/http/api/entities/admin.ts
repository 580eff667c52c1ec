import { createHash } from "node:crypto";
import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import {
  type AllowedDomain,
  type BlockList,
  type DomainRule,
  type Impact,
  type Report,
  SEVERITY_OF,
  type Standing,
} from "../../../features/moderation/index.js";
import type { Presenter } from "../presenter.js";
import { ROLES } from "./credentials.js";

type Present = Pick<Presenter, "briefAccount">;

export function timeOrNull(time: number | null): string | null {
  return time === null ? null : isoTime(time);
}

/** Mastodon's Admin::Account. Its one IP address is that of the sign-up. */
export function adminAccountEntity(standing: Standing, present: Present): JsonObject {
  const { account, member } = standing;
  return {
    id: account.id,
    username: account.username,
    domain: account.local ? null : account.domain,
    created_at: isoTime(account.createdAt),
    email: member?.email ?? "",
    ip: member?.address ?? null,
    ips: member?.address ? [{ ip: member.address, used_at: isoTime(account.createdAt) }] : [],
    locale: member?.locale ?? null,
    invite_request: member?.reason ?? null,
    invited_by_account_id: member?.invitedBy ?? undefined,
    created_by_application_id: member?.appId ?? undefined,
    role: account.local ? ROLES[standing.role] : null,
    confirmed: !member?.email || member.emailConfirmed,
    approved: true,
    disabled: account.disabled,
    sensitized: account.sensitized,
    silenced: account.limited,
    suspended: account.suspendedBy !== null,
    account: present.briefAccount(account),
  };
}

function reportFields(report: Report): JsonObject {
  return {
    id: report.id,
    action_taken: report.resolvedAt !== null,
    action_taken_at: timeOrNull(report.resolvedAt),
    category: report.category,
    comment: report.comment,
    forwarded: report.forwarded,
    created_at: isoTime(report.createdAt),
  };
}

/** Mastodon's Report, for the member who made it. */
export function reportEntity(report: Report, present: Present): JsonObject {
  return {
    ...reportFields(report),
    status_ids: report.posts.map(({ id }) => id),
    rule_ids: report.rules.map(({ id }) => id),
    collection_ids: [],
    target_account: present.briefAccount(report.target.account),
  };
}

/** Mastodon's Admin::Report. `statuses` holds at least those of the report that still exist. */
export function adminReportEntity(
  report: Report,
  statuses: JsonObject[],
  present: Present,
): JsonObject {
  const { reporter, target, assignedTo, resolvedBy, posts } = report;
  return {
    ...reportFields(report),
    updated_at: isoTime(report.updatedAt),
    account: adminAccountEntity(reporter, present),
    target_account: adminAccountEntity(target, present),
    assigned_account: assignedTo ? adminAccountEntity(assignedTo, present) : null,
    action_taken_by_account: resolvedBy ? adminAccountEntity(resolvedBy, present) : null,
    statuses: statuses.filter((status) => posts.some(({ id }) => id === status.id)),
    rules: report.rules.map((rule) => ({ ...rule, translations: {} })),
    evidence: posts.map(({ id, uri, text }) => ({ id, uri, text })),
  };
}

/** Mastodon's Admin::DomainBlock, with the `mode` of a suspension. */
export function domainBlockEntity(rule: DomainRule): JsonObject {
  const severity = SEVERITY_OF[rule.action];
  return {
    id: rule.id,
    domain: rule.domain,
    digest: createHash("sha256").update(rule.domain).digest("hex"),
    created_at: isoTime(rule.createdAt),
    severity,
    mode: severity === "suspend" ? rule.action : null,
    reject_media: rule.rejectMedia,
    reject_reports: rule.rejectReports,
    private_comment: rule.privateComment || null,
    public_comment: rule.publicComment || null,
    obfuscate: rule.obfuscate,
  };
}

/** Mastodon's Admin::DomainAllow. */
export function domainAllowEntity({ id, domain, createdAt }: AllowedDomain): JsonObject {
  return { id, domain, created_at: isoTime(createdAt) };
}

export function blockListEntity(list: BlockList): JsonObject {
  return {
    id: list.id,
    url: list.url,
    entries_count: list.entries,
    limited_count: list.limited,
    created_at: isoTime(list.createdAt),
    fetched_at: isoTime(list.fetchedAt),
    error: list.error,
  };
}

export function impactEntity(impact: Impact, present: Present): JsonObject {
  const counts = (of: Pick<Impact, "following" | "followers" | "requests">): JsonObject => ({
    following_count: of.following,
    followers_count: of.followers,
    requests_count: of.requests,
  });
  return {
    accounts_count: impact.accounts,
    ...counts(impact),
    members_count: impact.memberCount,
    members: impact.members.map((member) => ({
      account: present.briefAccount(member.account),
      ...counts(member),
    })),
  };
}

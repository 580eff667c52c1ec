import { z } from "zod";
import { Account, Role } from "./account.js";
import { Rule } from "./instance.js";
import { Status } from "./status.js";
import { digits, flag, id, text, time } from "./values.js";

export const AdminAccount = z.object({
  id,
  username: text,
  domain: text.nullable(),
  created_at: time,
  email: text.nullable(),
  ip: text.nullable(),
  locale: text.nullable(),
  role: Role.nullable(),
  confirmed: flag.nullable(),
  approved: flag.nullable(),
  disabled: flag.nullable(),
  sensitized: flag,
  silenced: flag,
  suspended: flag,
  account: Account,
});

export const AdminIpBlock = z.object({
  id,
  ip: text,
  severity: z.enum(["sign_up_requires_approval", "sign_up_block", "no_access"]),
  comment: text,
  created_at: time,
  expires_at: time.nullable(),
});

export const AdminEmailDomainBlock = z.object({
  id,
  domain: text,
  created_at: time,
  history: z.array(z.object({ day: text, accounts: text, uses: text })),
  allow_with_approval: flag,
});

export const AdminCanonicalEmailBlock = z.object({ id, canonical_email_hash: text });

const Filed = z.object({
  id,
  action_taken: flag,
  action_taken_at: time.nullable(),
  category: z.enum(["spam", "legal", "violation", "other"]),
  comment: text,
  forwarded: flag.nullable(),
  created_at: time,
});

export const Report = Filed.extend({
  status_ids: z.array(id),
  rule_ids: z.array(id).nullable(),
  target_account: Account,
});

export const AdminReport = Filed.extend({
  updated_at: time,
  account: AdminAccount,
  target_account: AdminAccount,
  assigned_account: AdminAccount.nullable(),
  action_taken_by_account: AdminAccount.nullable(),
  statuses: z.array(Status),
  rules: z.array(Rule),
});

export const AccountWarning = z.object({
  id,
  action: z.enum([
    "none",
    "disable",
    "mark_statuses_as_sensitive",
    "delete_statuses",
    "sensitive",
    "silence",
    "suspend",
  ]),
  text,
  status_ids: z.array(id).nullable(),
  target_account: Account,
  appeal: z.object({ text, state: z.enum(["approved", "rejected", "pending"]) }).nullable(),
  created_at: time,
});

export const AdminMeasure = z.object({
  key: text,
  unit: text.nullable(),
  total: digits,
  human_value: text.optional(),
  previous_total: digits.optional(),
  data: z.array(z.object({ date: time, value: digits })),
});

export const AdminDimension = z.object({
  key: text,
  data: z.array(
    z.object({
      key: text,
      human_key: text,
      value: text,
      unit: text.optional(),
      human_value: text.optional(),
    }),
  ),
});

export const AdminCohort = z.object({
  period: time,
  frequency: z.enum(["day", "month"]),
  data: z.array(z.object({ date: time, rate: z.number().min(0).max(1), value: digits })),
});

export const AdminDomainAllow = z.object({ id, domain: text, created_at: time });

export const AdminDomainBlock = AdminDomainAllow.extend({
  digest: text,
  severity: z.enum(["silence", "suspend", "noop"]),
  reject_media: flag,
  reject_reports: flag,
  private_comment: text.nullable(),
  public_comment: text.nullable(),
  obfuscate: flag,
});

import { badSetting } from "../bad-setting.js";
import type { Environment } from "../config.js";

interface Rule {
  variable?: string;
  /** The values that Kith can honour, and how to say so. Absent if any will do. */
  accepts?: { pattern: RegExp; problem: string };
}

const matching = (pattern: RegExp, problem: string): Rule["accepts"] => ({ pattern, problem });

function oneOf(...values: string[]): Rule["accepts"] {
  return matching(new RegExp(`^(${values.join("|")})$`), `must be one of ${values.join(", ")}`);
}

/** For what Kith cannot do, apart from the values that ask for what it does anyway. */
function only(...values: string[]): Rule["accepts"] {
  const unless = values.length > 0 ? `, except as ${values.join(" or ")}` : "";
  return matching(new RegExp(`^(${values.join("|")})$`, "i"), `is not supported by Kith${unless}`);
}

const WHOLE = matching(/^\s*[-+]?\d{1,9}\s*$/, "must be a whole number");
const MILLISECONDS = matching(/^\d{1,9}$/, "must be a whole number of milliseconds");
const TLS_VERSION = matching(/^TLSv1(\.[123])?$/i, "must be TLSv1, TLSv1.1, TLSv1.2 or TLSv1.3");
const METHOD = "(password|md5|gss|sspi|scram-sha-256|oauth|none)";
const METHODS = matching(
  new RegExp(`^(${METHOD}(,${METHOD})*|!${METHOD}(,!${METHOD})*)$`),
  "must list methods such as scram-sha-256, with ! before all of them or none",
);

const RULES = {
  host: { variable: "PGHOST" },
  hostaddr: { variable: "PGHOSTADDR" },
  port: { variable: "PGPORT" },
  dbname: { variable: "PGDATABASE" },
  user: { variable: "PGUSER" },
  password: { variable: "PGPASSWORD" },
  passfile: { variable: "PGPASSFILE" },
  service: { variable: "PGSERVICE" },
  options: { variable: "PGOPTIONS" },
  application_name: { variable: "PGAPPNAME" },
  fallback_application_name: {},
  connect_timeout: { variable: "PGCONNECT_TIMEOUT", accepts: WHOLE },
  keepalives: { accepts: WHOLE },
  keepalives_idle: { accepts: WHOLE },
  // libpq, too, does without these where they cannot be set.
  keepalives_interval: { accepts: WHOLE },
  keepalives_count: { accepts: WHOLE },
  require_auth: { variable: "PGREQUIREAUTH", accepts: METHODS },
  channel_binding: { variable: "PGCHANNELBINDING", accepts: oneOf("disable", "prefer", "require") },
  load_balance_hosts: { variable: "PGLOADBALANCEHOSTS", accepts: oneOf("disable", "random") },
  target_session_attrs: {
    variable: "PGTARGETSESSIONATTRS",
    accepts: oneOf("any", "read-write", "read-only", "primary", "standby", "prefer-standby"),
  },
  sslmode: {
    variable: "PGSSLMODE",
    accepts: oneOf(
      "disable",
      "allow",
      "prefer",
      "require",
      "verify-ca",
      "verify-full",
      "no-verify",
    ),
  },
  sslnegotiation: { variable: "PGSSLNEGOTIATION", accepts: oneOf("postgres", "direct") },
  sslrootcert: { variable: "PGSSLROOTCERT" },
  sslcrl: { variable: "PGSSLCRL" },
  sslcrldir: { variable: "PGSSLCRLDIR" },
  sslcert: { variable: "PGSSLCERT" },
  sslkey: { variable: "PGSSLKEY" },
  sslpassword: {},
  sslsni: { variable: "PGSSLSNI", accepts: oneOf("0", "1") },
  ssl_min_protocol_version: { variable: "PGSSLMINPROTOCOLVERSION", accepts: TLS_VERSION },
  ssl_max_protocol_version: { variable: "PGSSLMAXPROTOCOLVERSION", accepts: TLS_VERSION },

  sslcertmode: { variable: "PGSSLCERTMODE", accepts: only("disable", "allow") },
  sslcompression: { variable: "PGSSLCOMPRESSION", accepts: only("0") },
  sslkeylogfile: { accepts: only() },
  client_encoding: {
    variable: "PGCLIENTENCODING",
    accepts: only("UTF8", "UTF-8", "unicode", "auto"),
  },

  tcp_user_timeout: { accepts: only("0") },
  replication: { accepts: only("0", "false", "off", "no") },
  requirepeer: { variable: "PGREQUIREPEER", accepts: only() },
  gssencmode: { variable: "PGGSSENCMODE", accepts: only("disable", "prefer") },
  gssdelegation: { variable: "PGGSSDELEGATION", accepts: only("0") },
  gsslib: { variable: "PGGSSLIB", accepts: only() },
  krbsrvname: { variable: "PGKRBSRVNAME", accepts: only("postgres") },
  min_protocol_version: { variable: "PGMINPROTOCOLVERSION", accepts: only("3.0") },
  max_protocol_version: { variable: "PGMAXPROTOCOLVERSION", accepts: only("3.0", "3.2", "latest") },
  scram_client_key: { accepts: only() },
  scram_server_key: { accepts: only() },
  oauth_issuer: { accepts: only() },
  oauth_client_id: { accepts: only() },
  oauth_client_secret: { accepts: only() },
  oauth_scope: { accepts: only() },

  // These are node-postgres's own.
  statement_timeout: { accepts: MILLISECONDS },
  lock_timeout: { accepts: MILLISECONDS },
  idle_in_transaction_session_timeout: { accepts: MILLISECONDS },
  query_timeout: { accepts: MILLISECONDS },
  uselibpqcompat: { accepts: only("true") },
} satisfies Record<string, Rule>;

export type Keyword = keyof typeof RULES;
export type Parameters = Partial<Record<Keyword, string>>;

const rules: Record<Keyword, Rule> = RULES;

export function isKeyword(word: string): word is Keyword {
  return Object.hasOwn(RULES, word);
}

/** No value is shown: a slip in quoting can put a password in any of them. */
export function checkValue(keyword: Keyword, value: string, name: string): string {
  const { accepts } = rules[keyword];
  if (value.includes("\0")) throw badSetting(name, "must not hold a NUL character");
  if (value && accepts && !accepts.pattern.test(value)) throw badSetting(name, accepts.problem);
  return value;
}

/** Adds what the variables say of each keyword that is not given. */
export function withVariables(given: Parameters, env: Environment): Parameters {
  const parameters = { ...given };
  for (const keyword of Object.keys(RULES) as Keyword[]) {
    const { variable } = rules[keyword];
    const value = variable && env[variable];
    if (variable && value) parameters[keyword] ??= checkValue(keyword, value, variable);
  }
  if (env.PGREQUIRESSL?.startsWith("1")) parameters.sslmode ??= "require";
  return parameters;
}

/** A copy of the variables that libpq might read. */
export function libpqVariables(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).filter(([name]) => /^(PG|HOME$|USER$)/.test(name)));
}

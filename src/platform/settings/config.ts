export type Environment = Record<string, string | undefined>;

/** Settings, validated and with defaults filled in. docs/configuration.md describes each. */
export interface Config {
  /** Scheme, host and port, without a trailing slash. */
  origin: string;
  /** The part of members' handles after the @. The origin's host, unless it is set. */
  handleDomain: string;
  host: string;
  port: number;
  /** Absent unless `kith serve` gets a certificate and speaks TLS itself. */
  tls?: TlsConfig;
  /** An absolute path. */
  dataDir: string;
  /** Absent for SQLite. */
  postgres?: PostgresConfig;
  /** The SQLite database is private, is not in `dataDir`, and is gone once closed. */
  inMemory?: boolean;
  /** Absent when media is kept in `dataDir`. */
  s3?: S3Config;
  /** Absent when no email is sent. */
  smtp?: SmtpConfig;
  /** What is served besides ActivityPub. Only an app that embeds Kith turns these off. */
  api: boolean;
  pages: boolean;
  userAgent?: string;
  forwardingDepth?: number;
  collectionDepth?: number;
  allowPrivateNetwork: boolean;
  rateLimit: boolean;
  authorizedFetch: boolean;
  federateBlocks: boolean;
  linkPreviews: boolean;
  /** Addresses and CIDR ranges whose X-Forwarded-For is believed. */
  trustedProxies: string[];
  /** The bearer token for /metrics. */
  metricsToken?: string;
  /** The most bytes of other servers' media to keep. */
  mediaCacheBytes: number;
  /** The folder of ffmpeg and ffprobe. Absent if they are looked for on the PATH. */
  ffmpegDir?: string;
  /** Days to keep other servers' posts that nobody here has touched; 0 keeps them for ever. */
  remoteRetentionDays: number;
  logLevel: "debug" | "info" | "warn" | "error" | "silent";
}

export interface TlsConfig {
  /** The URL of the ACME authority's directory. */
  directory: string;
  /** The contact that the authority is given. */
  email?: string;
  /** For its challenges, and for redirects. */
  httpPort: number;
  /** What the certificate is for, the origin's host first. */
  names: string[];
}

export interface PostgresConfig {
  /** In either of libpq's forms. Absent when `variables` say where to connect. */
  url?: string;
  /** A connection that bypasses PgBouncer, for LISTEN and migrations. */
  directUrl?: string;
  /** The PG* variables and HOME, which fill in what the URLs leave out. No others are read. */
  variables?: Environment;
  poolSize: number;
  statementTimeout: number;
}

export interface S3Config {
  /** The bucket's URL, path-style or virtual-hosted. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

export interface SmtpConfig {
  host: string;
  port: number;
  /** `implicit` is from the first byte. The others say whether STARTTLS is used. */
  tls: "implicit" | "required" | "offered" | "never";
  verifyCertificate: boolean;
  auth?: { user: string; pass: string };
  /** The sender's address. */
  from?: string;
}

import type { Platform } from "../../platform/platform.js";
import type { TlsConfig } from "../../platform/settings/config.js";

export interface CertificatesDeps extends Pick<Platform, "db" | "clock" | "log"> {
  tls: TlsConfig;
}

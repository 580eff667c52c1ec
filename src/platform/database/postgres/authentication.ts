import type pg from "pg";
import type { Parameters } from "../../settings/libpq/keywords.js";

const REQUESTS = {
  authenticationCleartextPassword: "password",
  authenticationMD5Password: "md5",
  authenticationSASL: "scram-sha-256",
};

export interface AuthenticationCheck {
  beforePassword(): void;
  afterConnecting(): void;
}

/** Holds the server to `require_auth` and `channel_binding`, which node-postgres does not know. */
export function watchAuthentication(
  { connection, ssl }: pg.Client,
  { require_auth: methods, channel_binding: binding }: Parameters,
): AuthenticationCheck {
  let method = "none";
  let bound = false;
  let proven = false;
  for (const [event, name] of Object.entries(REQUESTS)) {
    connection.on(event, ({ mechanisms }: { mechanisms?: string[] }) => {
      method = name;
      bound = Boolean(ssl && mechanisms?.includes("SCRAM-SHA-256-PLUS"));
    });
  }
  connection.on("authenticationSASLFinal", () => {
    proven = true;
  });

  function check(): void {
    if (binding === "require" && !bound) {
      throw new Error(
        "channel_binding=require needs TLS and SCRAM, and the server did not use both",
      );
    }
    if (!methods) return;
    const listed = methods.replaceAll("!", "").split(",").includes(method);
    if (listed !== methods.startsWith("!")) return;
    throw new Error(`require_auth=${methods} does not allow the server's method, ${method}`);
  }

  return {
    beforePassword: check,
    afterConnecting() {
      if (method === "scram-sha-256" && !proven) throw new Error("the server did not finish SCRAM");
      check();
    },
  };
}

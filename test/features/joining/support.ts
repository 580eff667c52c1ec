import { smtpOf } from "../../../src/platform/settings/smtp.js";
import { createManualClock } from "../../support/clock.js";
import { settle, startServer } from "../../support/server.js";
import { startSmtp } from "../../support/smtp.js";

export const password = "correct horse battery";

/** A server with an admin, and an app through which people sign up. */
export async function startCommunity(registration: string, { email = false, ...config } = {}) {
  const smtp = email ? await startSmtp() : undefined;
  const clock = createManualClock();
  const server = await startServer({
    clock,
    config: { smtp: smtpOf(smtp?.url), trustedProxies: ["127.0.0.1"], ...config },
  });
  const admin = await server.user("root", { admin: true });
  const setMode = (mode) =>
    server.db.transaction((tx) => server.settings.write(tx, { registration: mode }));
  await setMode(registration);
  const scopes = "read write follow push";
  const app = await server.request("POST", "/api/v1/apps", {
    client_name: "App",
    redirect_uris: "app://back",
    scopes,
  });
  const { client_id, client_secret } = app.body;
  const own = await server.request("POST", "/oauth/token", {
    grant_type: "client_credentials",
    client_id,
    client_secret,
    scope: scopes,
  });
  const as =
    (token: string) =>
    (method: string, path: string, body?, from = "192.0.2.1") =>
      server.request(method, path, body, {
        authorization: `Bearer ${token}`,
        "x-forwarded-for": from,
      });

  async function signUp(username: string, more = {}, from?: string) {
    const form = { username, password, agreement: true, locale: "en", ...more };
    const answer = await as(own.body.access_token)("POST", "/api/v1/accounts", form, from);
    const request = as(answer.body.access_token);
    return { ...answer, request, me: () => request("GET", "/api/v1/accounts/verify_credentials") };
  }
  async function letters() {
    await settle(server);
    return smtp.take();
  }
  return { server, clock, admin, app: app.body, smtp, setMode, signUp, letters };
}

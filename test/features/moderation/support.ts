import { smtpOf } from "../../../src/platform/settings/smtp.js";
import { createManualClock } from "../../support/clock.js";
import { settle, startServer, type TestServerOptions } from "../../support/server.js";
import { startSmtp } from "../../support/smtp.js";

export const KITH = "/api/kith/v1";
export const RULES = [
  { id: "1", text: "No spam", hint: "" },
  { id: "2", text: "Be kind", hint: "Always" },
];

/** A server with rules, an admin, a moderator and two members. */
export async function startTeam(options: TestServerOptions = {}) {
  const clock = createManualClock(Date.UTC(2031, 2, 30, 12));
  const server = await startServer({ clock, ...options });
  await server.db.transaction((tx) => server.settings.write(tx, { rules: RULES }));
  const root = await server.user("root", { admin: true });
  // Made as an admin, so that the token has the scopes.
  const mod = await server.user("mod", { admin: true });
  await server.moderation.accounts.grantModerator(null, mod.id);
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  return { clock, server, root, mod, alice, bob, admin: mod.masto.v1.admin };
}

/** The same with email, where each has a confirmed address. */
export async function startTeamWithMail() {
  const smtp = await startSmtp();
  const team = await startTeam({ config: { smtp: smtpOf(smtp.url) } });
  const { server, root, mod, alice, bob } = team;
  for (const { id, username } of [root, mod, alice, bob]) {
    const address = { email: `${username}@example.test`, email_confirmed: true };
    await server.db.transaction(({ query }) =>
      query.updateTable("users").set(address).where("account_id", "=", id).execute(),
    );
  }
  /** Those that have arrived since it was last asked. */
  const letters = () =>
    settle(server).then(() => smtp.take().sort((a, b) => a.to.localeCompare(b.to)));
  return { ...team, letters };
}

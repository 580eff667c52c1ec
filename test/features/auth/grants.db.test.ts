import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { TOKEN_REVOKED } from "../../../src/features/auth/events.js";
import type { Admission } from "../../../src/features/auth/invitations.js";
import { type AuthFixture, createAuthFixture, race } from "./fixture.js";

let kith: AuthFixture;

beforeAll(async () => {
  kith = await createAuthFixture();
});
afterAll(() => kith.close());

const secretOf = (link = "") => new URL(link).searchParams.get("token") ?? "";

function join(admission: Admission, secret: string) {
  return kith.db.transaction(async (tx) => {
    await admission.redeem(tx, secret, (await kith.insertUser(tx)).id);
  });
}

// First, while there is no account.
it("set-up links make one account between them, and then no more are given", async () => {
  const { setup } = kith.auth;
  const stale = secretOf(await setup.link());
  kith.clock.advance(7 * DAY);
  for (const secret of [stale, "guess"]) {
    await expect(join(setup, secret)).rejects.toMatchObject({ code: "setup_link_unusable" });
  }
  const secrets = [secretOf(await setup.link()), secretOf(await setup.link())];
  const outcomes = await race(3, (i) => join(setup, secrets[i % 2] ?? ""));
  expect(outcomes).toEqual(["already_set_up", "already_set_up", "ok"]);
  expect(await setup.link()).toBeUndefined();
});

describe("an invitation", () => {
  async function invite(changes = {}) {
    const createdBy = (await kith.addUser({ admin: true })).id;
    const link = await kith.auth.invitations.create({
      createdBy,
      maxUses: 2,
      days: 1,
      note: "Choir",
      ...changes,
    });
    const [listed] = (await kith.auth.invitations.list()).items;
    return { createdBy, secret: secretOf(link), id: listed?.id ?? "" };
  }

  it("admits no more than it allows, even at once", async () => {
    const { secret } = await invite();
    const outcomes = await race(4, () => join(kith.auth.invitations, secret));
    expect(outcomes).toEqual(["invitation_unusable", "invitation_unusable", "ok", "ok"]);
    expect((await kith.auth.invitations.list()).items).toMatchObject([{ uses: 2, note: "Choir" }]);
  });

  type Made = Awaited<ReturnType<typeof invite>>;
  it.each([
    ["is withdrawn", ({ id }: Made) => kith.auth.invitations.revoke(id)],
    ["expires", () => kith.clock.advance(DAY)],
    [
      "loses its admin",
      ({ createdBy }: Made) => kith.changeAccount(createdBy, { suspended_at: 1 }),
    ],
  ])("stops working when it %s", async (_, end) => {
    const made = await invite();
    await kith.auth.invitations.check(made.secret);
    await end(made);
    await expect(kith.auth.invitations.check(made.secret)).rejects.toMatchObject({ status: 404 });
  });

  it.each([{ maxUses: 0 }, { maxUses: 1.5 }, { days: 366 }, { note: "x".repeat(201) }])(
    "refuses settings out of range (%#)",
    (changes) => expect(invite(changes)).rejects.toMatchObject({ status: 422 }),
  );
});

describe("tokens", () => {
  it("are revoked by their owner alone, and that is announced", async () => {
    const { tokens } = kith.auth;
    const [owner, other] = [await kith.addUser(), await kith.addUser()];
    const token = await tokens.create({ accountId: owner.id });
    const [listed] = (await tokens.list(owner.id)).items;
    expect(listed).toMatchObject({ appName: null, scopes: "read write follow" });
    const tokenId = listed?.id ?? "";
    const heard: unknown[] = [];
    kith.platform.events.subscribe(TOKEN_REVOKED, (event) => void heard.push(event));
    await tokens.revoke(tokenId, other.id);
    expect(await tokens.verify(token)).toMatchObject({ tokenId, accountId: owner.id });
    await tokens.revoke(tokenId, owner.id);
    expect(await tokens.verify(token)).toBeUndefined();
    await vi.waitFor(() => expect(heard).toEqual([{ tokenId }]));
  });

  it("of an app's own are kept to the newest hundred, and its members' are left alone", async () => {
    const { apps, tokens } = kith.auth;
    const appId = (await apps.register({ name: "App", redirectUris: ["app://back"] })).app.id;
    const made = [await tokens.create({ appId, accountId: (await kith.addUser()).id })];
    for (let i = 0; i < 101; i++) made.push(await tokens.create({ appId }));
    const grants = await Promise.all(made.slice(0, 3).map((token) => tokens.verify(token)));
    expect(grants.map(Boolean)).toEqual([true, false, true]);
  });

  async function authorised() {
    const { apps, codes } = kith.auth;
    const redirectUri = "app://back";
    const { app, clientSecret } = await apps.register({ name: "App", redirectUris: [redirectUri] });
    const { id } = await kith.addUser();
    const code = await codes.issue(await codes.check({ clientId: app.clientId, redirectUri }), id);
    return { id, code, clientSecret, exchange: () => codes.exchange(app, { code, redirectUri }) };
  }

  it("come from a code once, even at once, and the repeat ends the first", async () => {
    const { id, exchange } = await authorised();
    expect(await race(3, exchange)).toEqual(["invalid_grant", "invalid_grant", "ok"]);
    expect((await kith.auth.tokens.list(id)).items).toEqual([]);
  });

  it("do not slip out of a code while the account is being signed out", async () => {
    for (let round = 0; round < 5; round++) {
      const { id, exchange } = await authorised();
      const signOut = () => kith.db.transaction((tx) => kith.auth.forget(tx, id));
      expect(await race(2, (i) => (i ? signOut() : exchange()))).toContain("ok");
      expect((await kith.auth.tokens.list(id)).items).toEqual([]);
    }
  });

  it("are not in the database, nor is any other secret", async () => {
    const { id, code, clientSecret, exchange } = await authorised();
    const secrets = [
      code,
      clientSecret,
      (await exchange()).token,
      await kith.auth.sessions.start(id, {}),
    ];
    for (const table of ["tokens", "apps", "authorization_codes", "sessions"] as const) {
      const rows = await kith.db.query.selectFrom(table).selectAll().execute();
      expect(rows.length).toBeGreaterThan(0);
      for (const secret of secrets) expect(JSON.stringify(rows)).not.toContain(secret);
    }
  });
});

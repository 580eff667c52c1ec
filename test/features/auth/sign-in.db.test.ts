import { scryptSync } from "node:crypto";
import { TOTP } from "otpauth";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "../../../src/base/clock.js";
import { revokeAll } from "../../../src/features/auth/revocation.js";
import { type AuthFixture, createAuthFixture, race } from "./fixture.js";

const PASSWORD = "correct horse";
let kith: AuthFixture;

beforeAll(async () => {
  kith = await createAuthFixture({ rateLimit: true });
});
afterAll(() => kith.close());

/** The cost is read from the hash, so a low one keeps these tests quick. */
function cheapHash(password: string) {
  const key = scryptSync(password, "salt", 32, { N: 16, r: 1, p: 1 });
  return `scrypt$16$1$1$salt$${key.toString("base64url")}`;
}

async function member(hash = cheapHash(PASSWORD)) {
  const user = await kith.addUser();
  await kith.db.transaction((tx) => kith.auth.passwords.store(tx, user.id, hash));
  const signIn = (password = PASSWORD, network?: string) =>
    kith.auth.signIn.withPassword({ username: user.username, password }, { network });
  return { ...user, signIn };
}

const fails = (attempt: Promise<unknown>, code: string) =>
  expect(attempt).rejects.toMatchObject({ code });

describe("passwords", () => {
  it("sign in by name or handle, in any case, and nobody else", async () => {
    const { id, username, handle, signIn } = await member();
    for (const name of [username, ` @${username.toUpperCase()}`, handle]) {
      const credentials = { username: name, password: PASSWORD };
      const { session } = await kith.auth.signIn.withPassword(credentials, {});
      expect(await kith.auth.sessions.verify(session)).toMatchObject({
        accountId: id,
        admin: false,
      });
    }
    await fails(signIn("wrong"), "wrong_password");
    const stranger = { username: "nobody\0", password: PASSWORD };
    await fails(kith.auth.signIn.withPassword(stranger, {}), "wrong_password");
  });

  it("must be long enough, and are compared however accents were typed", async () => {
    await expect(kith.auth.passwords.hash("seven77")).rejects.toThrow("at least 8 characters");
    await expect(kith.auth.passwords.hash("x".repeat(1001))).rejects.toThrow("at most 1000");
    const { signIn } = await member(await kith.auth.passwords.hash("caf\u00e9 au lait"));
    expect(await signIn("cafe\u0301 au lait")).toMatchObject({ needsCode: false });
  });

  it("a change signs other browsers out, and a reset everything", async () => {
    const { passwords, sessions, tokens } = kith.auth;
    const { id, signIn } = await member();
    const [here, there] = [(await signIn()).session, (await signIn()).session];
    const token = await tokens.create({ accountId: id });
    const keepSessionId = (await sessions.verify(here))?.sessionId;
    const change = { current: PASSWORD, replacement: "a new password", keepSessionId };
    await fails(passwords.change(id, { ...change, current: "wrong" }), "wrong_password");
    await passwords.change(id, change);
    expect(await sessions.verify(there)).toBeUndefined();
    expect(await sessions.verify(here)).toBeDefined();
    expect(await tokens.verify(token)).toBeDefined();
    await passwords.reset(id, "a third password");
    expect([await sessions.verify(here), await tokens.verify(token)]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("a sign-in or change that is under way does not outlive a reset", async () => {
    const { id, signIn } = await member();
    const replaced = cheapHash("the operator's choice");
    const change = { current: PASSWORD, replacement: "the thief's choice" };
    const underWay = race(2, (i) => (i ? signIn() : kith.auth.passwords.change(id, change)));
    await kith.db.transaction(async (tx) => {
      await kith.auth.passwords.store(tx, id, replaced);
      await revokeAll(kith, tx, id);
    });
    await underWay;
    expect(await kith.auth.sessions.list(id)).toEqual([]);
    expect(await signIn("the operator's choice")).toMatchObject({ needsCode: false });
  });

  it("a suspended account's sessions are locked out, and a deleted one has no way in", async () => {
    const { verify, lockedOut } = kith.auth.sessions;
    const { id, signIn } = await member();
    const { session } = await signIn();
    expect(await lockedOut(session)).toBeUndefined();
    await kith.changeAccount(id, { suspended_at: 1 });
    for (const each of [session, (await signIn()).session]) {
      expect([await verify(each), (await lockedOut(each))?.accountId]).toEqual([undefined, id]);
    }
    await kith.changeAccount(id, { deleted_at: 1 });
    await fails(signIn(), "wrong_password");
    expect([await verify(session), await lockedOut(session)]).toEqual([undefined, undefined]);
  });
});

describe("the throttle", () => {
  it("allows an address ten wrong guesses, even at once, until half an hour has passed", async () => {
    const { signIn } = await member();
    await signIn(PASSWORD, "192.0.2.1");
    const outcomes = await race(14, () => signIn("wrong", "192.0.2.1"));
    expect(outcomes.filter((code) => code === "wrong_password")).toHaveLength(10);
    await fails(signIn(PASSWORD, "192.0.2.1"), "too_many_attempts");
    await signIn(PASSWORD, "192.0.2.2");
    kith.clock.advance(30 * MINUTE);
    await signIn(PASSWORD, "192.0.2.1");
  });

  it("allows an account fifty from anywhere", async () => {
    const { signIn } = await member();
    expect(new Set(await race(50, (i) => signIn("wrong", `198.51.100.${i}`)))).toEqual(
      new Set(["wrong_password"]),
    );
    await fails(signIn(PASSWORD, "203.0.113.1"), "too_many_attempts");
  });
});

describe("sessions", () => {
  it("last while they are used, and are pruned after 30 idle days", async () => {
    const { id, signIn } = await member();
    const [used, idle] = [(await signIn()).session, (await signIn()).session];
    kith.clock.advance(29 * DAY);
    await kith.auth.sessions.verify(used);
    await kith.pass(DAY + HOUR);
    expect(await kith.auth.sessions.verify(idle)).toBeUndefined();
    expect(await kith.auth.sessions.verify(used)).toBeDefined();
    const rows = kith.db.query.selectFrom("sessions").select("id").where("account_id", "=", id);
    expect(await rows.execute()).toHaveLength(1);
  });

  it("are ended by their owner alone, or by fifty newer ones", async () => {
    const { sessions } = kith.auth;
    const [owner, other] = [await member(), await member()];
    const oldest = await sessions.start(owner.id, { userAgent: "Browser", address: "192.0.2.9" });
    const [listed] = await sessions.list(owner.id);
    expect(listed).toMatchObject({ userAgent: "Browser", address: "192.0.2.9" });
    await sessions.end(other.id, listed?.id ?? "");
    expect(await sessions.verify(oldest)).toBeDefined();
    for (let i = 0; i < 49; i++) await sessions.start(owner.id, {});
    const newest = await sessions.start(owner.id, {});
    expect(await sessions.verify(oldest)).toBeUndefined();
    await sessions.end(owner.id, (await sessions.verify(newest))?.sessionId ?? "");
    expect(await sessions.verify(newest)).toBeUndefined();
  });
});

describe("two-factor", () => {
  async function enrolling() {
    const user = await member();
    await kith.auth.twoFactor.begin(user.id);
    const status = await kith.auth.twoFactor.status(user.id);
    if (status.state !== "enrolling") throw new Error(status.state);
    const code = (offset = 0) =>
      new TOTP({ secret: status.secret }).generate({ timestamp: kith.clock.now() + offset });
    return { ...user, code };
  }

  async function enrolled() {
    const user = await enrolling();
    const recovery = await kith.auth.twoFactor.confirm(user.id, user.code());
    kith.clock.advance(MINUTE);
    return { ...user, recovery };
  }

  it("counts for nothing until it is confirmed, once", async () => {
    const { id, code, signIn } = await enrolling();
    await fails(kith.auth.twoFactor.confirm(id, code(5 * MINUTE)), "wrong_code");
    expect((await signIn()).needsCode).toBe(false);
    const outcomes = await race(2, (i) => kith.auth.twoFactor.confirm(id, code(i * 30 * SECOND)));
    expect(outcomes.filter((outcome) => outcome === "ok")).toHaveLength(1);
    await kith.auth.twoFactor.begin(id);
    expect(await kith.auth.twoFactor.status(id)).toEqual({ state: "on", recoveryCodesLeft: 10 });
  });

  it("a password alone gives a session that is only good for the code, once, for ten minutes", async () => {
    const { signIn, sessions } = kith.auth;
    const user = await enrolled();
    const [waiting, late] = [await user.signIn(), await user.signIn()];
    expect(waiting.needsCode).toBe(true);
    expect(await sessions.verify(waiting.session)).toBeUndefined();
    await fails(signIn.withCode(waiting.session, "000", {}), "wrong_code");
    const session = await signIn.withCode(waiting.session, user.code(), {});
    expect(await sessions.verify(session)).toMatchObject({ accountId: user.id });
    await fails(signIn.withCode(waiting.session, user.code(30 * SECOND), {}), "sign_in_expired");
    kith.clock.advance(10 * MINUTE);
    await fails(signIn.withCode(late.session, user.code(), {}), "sign_in_expired");
  });

  it("takes each code once, even at once", async () => {
    const { id, code, recovery } = await enrolled();
    for (const once of [code(), recovery[0]?.toUpperCase() ?? ""]) {
      const outcomes = await race(3, () => kith.auth.twoFactor.use(id, once));
      expect(outcomes).toEqual(["ok", "wrong_code", "wrong_code"]);
    }
    expect(await kith.auth.twoFactor.status(id)).toEqual({ state: "on", recoveryCodesLeft: 9 });
  });

  it("stops after ten wrong codes, and a reset can turn it off", async () => {
    const { id, code } = await enrolled();
    await race(10, () => kith.auth.twoFactor.use(id, "wrong"));
    await fails(kith.auth.twoFactor.use(id, code()), "too_many_attempts");
    await kith.auth.passwords.reset(id, PASSWORD, { clearTwoFactor: true });
    expect(await kith.auth.twoFactor.status(id)).toEqual({ state: "off" });
  });
});

import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../../src/base/clock.js";
import { checkEmail } from "../../../src/features/diagnosis/email.js";
import { createVisitor } from "../../http/pages/support.js";
import { silentLog } from "../../support/platform.js";
import { settle, startServer } from "../../support/server.js";
import { password, startCommunity } from "./support.js";

const tokenOf = ({ link }) => new URL(link).searchParams.get("token");

test("an applicant confirms their address, staff are told, and only its owner learns that one is known", async () => {
  const { server, clock, admin, signUp, letters } = await startCommunity("approval", {
    email: true,
  });
  await server.joining.emails.set(admin.id, "root@example.org");
  expect((await signUp("ann", { reason: "Hi" })).body.details.email[0].error).toBe("ERR_BLANK");
  const ann = await signUp("ann", { reason: "Hi\nBcc: x@example.org", email: "typo@example.org" });
  const spy = await signUp("spy", { reason: "Hi", email: "root@example.org" });
  const seenBy = async (who) => [
    who.status,
    Object.keys(who.body),
    (await who.me()).body,
    (await who.request("GET", "/api/v1/emails/check_confirmation")).body,
  ];
  expect(await seenBy(spy)).toEqual(await seenBy(ann));
  expect((await ann.me()).body.code).toBe("email_unconfirmed");
  const [warning, mistyped] = (await letters()).sort((a, b) => a.to.localeCompare(b.to));
  expect(warning).toMatchObject({
    to: "root@example.org",
    subject: "This address is already in use",
    link: undefined,
    secure: true,
  });

  const web = createVisitor(server);
  await ann.request("POST", "/api/v1/emails/confirmations", { email: "ann@example.org" });
  const [letter] = await letters();
  expect(letter.to).toBe("ann@example.org");
  expect((await web.get(mistyped.link)).status).toBe(404);
  for (const _ of [1, 2])
    expect((await web.get(letter.link)).headers.get("location")).toContain("approval");
  expect((await ann.me()).body.code).toBe("approval_pending");
  expect(await letters()).toMatchObject([
    {
      to: "root@example.org",
      subject: "@ann asks to join",
      body: expect.stringContaining("> Bcc:"),
    },
  ]);

  const { id } = await server.joining.applicants.find({ username: "ann" });
  await admin.masto.v1.admin.accounts.$select(id).approve();
  expect(await letters()).toMatchObject([
    { to: "ann@example.org", subject: "Your account is ready" },
  ]);
  expect((await web.signIn("Ann@example.org")).status).toBe(303);
  expect(
    (await ann.request("POST", "/api/v1/emails/confirmations", { email: "thief@example.org" }))
      .status,
  ).toBe(403);

  expect(
    (await web.post("/settings/email", { email: "new@example.org", password: "wrong" })).status,
  ).toBe(403);
  await web.post("/settings/email", { email: "new@example.org", password });
  const [notice, change] = (await letters()).sort((a, b) => a.to.localeCompare(b.to));
  expect(notice).toMatchObject({ to: "ann@example.org", link: undefined });
  expect(await server.joining.emails.get(id)).toMatchObject({
    confirmed: "ann@example.org",
    awaited: "new@example.org",
  });
  await web.get(change.link);
  expect(await letters()).toMatchObject([
    { to: "ann@example.org", subject: "Your email address has changed" },
  ]);

  clock.advance(7 * DAY + HOUR);
  await letters();
  expect((await spy.me()).status).toBe(401);
});

test("a reset link reaches only a confirmed address, outlasts an outage, and is never stored", async () => {
  const { server, clock, smtp, signUp, letters } = await startCommunity("open", {
    email: true,
    rateLimit: true,
  });
  const ann = await signUp("ann", { email: "ann@example.org" });
  const web = createVisitor(server);
  await web.get((await letters())[0].link);
  expect((await ann.me()).status).toBe(200);
  await letters();

  async function ask(email: string) {
    const { status, headers } = await web.post("/forgot-password", { email });
    return [status, headers.get("location"), headers.getSetCookie()];
  }
  smtp.refusal = [451, "4.3.0 Try later"];
  expect(await ask("ann@example.org")).toEqual(await ask("nobody@example.org"));
  expect(await letters()).toEqual([]);
  smtp.refusal = undefined;
  clock.advance(MINUTE);
  const [late, ...others] = await letters();
  expect([late.to, others]).toEqual(["ann@example.org", []]);
  expect(
    JSON.stringify(await server.db.query.selectFrom("email_links").selectAll().execute()),
  ).not.toContain(tokenOf(late));

  for (const _ of [1, 2, 3])
    expect(await ask("ann@example.org")).toEqual(await ask("nobody@example.org"));
  expect(await letters()).toHaveLength(2);
  clock.advance(2 * HOUR);
  expect((await web.get(late.link)).status).toBe(404);

  await server.joining.emails.ask((await ann.me()).body.id, "thief@example.org");
  const planted = (await letters()).find(({ link }) => link);
  await ask("ann@example.org");
  const token = tokenOf((await letters())[0]);
  const tries = await Promise.allSettled(
    [1, 2].map((n) => server.joining.recovery.reset(token, password + n)),
  );
  expect(tries.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  expect((await ann.me()).status).toBe(401);
  expect(await letters()).toMatchObject([{ subject: "Your password has changed" }]);

  expect((await web.get(planted.link)).status).toBe(404);

  // Each spelling of an address must share its count of wrong passwords.
  const guess = (username) => server.auth.signIn.withPassword({ username, password }, {});
  await expect(guess("ann@example.org")).rejects.toThrow("wrong");
  await server.db.transaction((tx) =>
    tx.query
      .updateTable("sign_in_attempts")
      .set({ attempts: 50 })
      .where("subject", "like", "account:%")
      .execute(),
  );
  await expect(guess("ann@ｅxample.org.")).rejects.toThrow("limit");

  const found = async (config) => (await checkEmail({ config }).next()).value;
  expect((await found(server.config)).level).toBe("ok");
  const wrong = { ...server.config.smtp, auth: { user: "kith", pass: "hunter2" } };
  expect(await found({ ...server.config, smtp: wrong })).toMatchObject({
    level: "failed",
    text: expect.stringContaining("Bad password"),
  });
});

test("a sign-up that is under way waits for staff once a block covers it, and mail waits for a node that can send", async () => {
  const { server, clock, admin, setMode, signUp, letters } = await startCommunity("open", {
    email: true,
  });
  const people = [
    await signUp("ann", { email: "a@spam.test" }),
    await signUp("ben", { email: "b@example.org" }),
  ];
  const errors = [];
  const log = { ...silentLog, warn: ({ err }) => errors.push(err?.message) };
  await settle(await startServer({ clock, log, config: { ...server.config, smtp: undefined } }));
  expect(errors.join()).toContain("KITH_SMTP_URL");
  clock.advance(MINUTE);
  const [first, second] = (await letters()).sort((a, b) => a.to.localeCompare(b.to));

  await server.joining.blocks.add(null, "email_domain", { value: "spam.test" });
  await server.joining.emails.confirm(tokenOf(first));
  await setMode("closed");
  await server.joining.emails.confirm(tokenOf(second));
  for (const { me } of people) expect((await me()).body.code).toBe("approval_pending");
  const staff = createVisitor(server);
  await staff.adopt(admin);
  expect((await staff.get("/home")).text).toContain("2 applicants");
});

import { createHash } from "node:crypto";
import { expect, test, vi } from "vitest";
import { press, see, signIn, startBrowser, visit } from "../../support/browser.js";
import { bytesOf, image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { install, PATIENCE } from "../../support/process.js";
import { startServer } from "../../support/server.js";

const password = "correct horse battery";

test.for([true, false])(
  "two newcomers get from the printed link to a restored follow (JavaScript: %s)",
  { timeout: 180_000 },
  async (javaScriptEnabled, { skip }) => {
    const open = await startBrowser(skip);
    async function setUp(name: string) {
      const site = await install();
      const { output } = await site.serve();
      const link = await vi.waitFor(() => /http\S+setup\S+/.exec(output.stdout)[0]);
      const page = await open({ javaScriptEnabled, baseURL: site.url });
      await page.goto(link);
      await page.locator("[name=username]").fill(name);
      await page.locator("[name=password]").fill(password);
      await page.keyboard.press("Enter");
      await see(page, "Say who you are");
      await page.goto("/home");
      expect((await fetch(link)).status).toBeGreaterThanOrEqual(400);
      const { host } = new URL(site.url);
      /** Opens a page until another server's work shows on it. */
      const until = (path: string, text: string) =>
        vi.waitFor(async () => {
          await page.goto(path);
          expect(await page.locator("main").innerText()).toContain(text);
        }, PATIENCE);
      return { page, until, host, handle: `${name}@${host}` };
    }
    const [alice, bob] = await Promise.all([setUp("alice"), setUp("bob")]);

    await visit(bob.page, "Settings");
    await bob.page.locator("[name=locked]").check();
    await bob.page.locator("form[action='/settings'] button[type=submit]").click();

    await visit(alice.page, "Find someone");
    await alice.page.getByRole("searchbox").first().fill(`@${bob.handle}`);
    await press(alice.page, "Search");
    await press(alice.page, "Follow");
    await alice.until("/relationships/outgoing", "Awaiting approval");
    await bob.until("/notifications", "asked to follow you");
    await press(bob.page, "Accept");
    await alice.until("/relationships/following", bob.handle);

    await bob.page.goto("/home");
    await bob.page.getByLabel("What would you like to say?").fill("Fresh <b>bread</b>");
    if (!javaScriptEnabled) await bob.page.locator("summary", { hasText: "Files" }).click();
    const buffer = Buffer.from(await bytesOf(await image(64, 48, "jpeg")));
    await bob.page
      .locator("[type=file]")
      .first()
      .setInputFiles({ name: "a.jpg", mimeType: "image/jpeg", buffer });
    await bob.page.getByLabel("Alt text").first().fill('A "round" loaf');
    await bob.page.getByLabel("Who can see it").selectOption("private");
    await press(bob.page, "Post");
    await alice.until("/home", "Fresh <b>bread</b>");
    const source = await alice.page.getByAltText('A "round" loaf').getAttribute("src");
    expect(new URL(source).host).toBe(alice.host);
    expect((await fetch(source)).headers.get("content-type")).toMatch(/^image\//);
    await alice.page.locator("button.favourite").click();
    await alice.page.locator("button.favourite[aria-pressed=true]").waitFor();
    await bob.until("/notifications", "favourited your post");

    await alice.page.goto("/relationships/domains");
    await alice.page.getByLabel("Domain", { exact: true }).fill(`http://${bob.host}/@bob`);
    await press(alice.page, "Preview");
    await see(alice.page, "you follow 1 account");
    await alice.page.getByLabel("Sever").check();
    await press(alice.page, "Block this domain");
    await bob.until("/relationships/followers", "Nobody follows you yet");
    await press(alice.page, "Restore");
    await see(alice.page, "Lift your block first");
    await press(alice.page, "Lift");
    await press(alice.page, "Restore");
    await see(alice.page, "Follow sent");
    await bob.until("/relationships/requests", alice.handle);
    await bob.page.getByLabel(`Tick @${alice.handle}`).check();
    await bob.page.locator("#bulk button[value=accept]").click();
    await alice.until("/relationships/following", bob.handle);

    await visit(bob.page, "Transfer");
    const csv = Buffer.from(`Account address\n${alice.handle}\nnobody@${alice.host}\n`);
    await bob.page
      .getByLabel("CSV file")
      .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: csv });
    await press(bob.page, "Start a dry run");
    const progress = (text: string) =>
      javaScriptEnabled ? see(bob.page, text) : bob.until(bob.page.url(), text);
    await progress("Import for real");
    await see(bob.page, "Would add");
    await see(bob.page, "Line 3 · Not found");
    await press(bob.page, "Import for real");
    await progress("Added");
    await alice.until("/relationships/mutuals", bob.handle);
  },
);

test("an app signs in with OAuth and PKCE", async ({ skip }) => {
  const page = await (await startBrowser(skip))();
  const [server, app] = [await startServer(), await startPeer()];
  await server.user("alice", { password });
  app.routes["/back"] = new Response("Signed in");
  const redirect_uri = `${app.origin}/back`;
  const registration = { client_name: "<i>App</i>", redirect_uris: redirect_uri, scopes: "read" };
  const { client_id, client_secret } = (await server.request("POST", "/api/v1/apps", registration))
    .body;
  const code_verifier = "v".repeat(43);
  const code_challenge = createHash("sha256").update(code_verifier).digest("base64url");
  const query = {
    client_id,
    redirect_uri,
    code_challenge,
    code_challenge_method: "S256",
    response_type: "code",
    state: "s",
  };

  await page.goto(`${server.url}/oauth/authorize?${new URLSearchParams(query)}`);
  await signIn(page, "alice", password);
  await see(page, "<i>App</i>");
  await page.locator("button.primary").click();
  await see(page, "Signed in");

  const { code, state } = Object.fromEntries(new URL(page.url()).searchParams);
  expect(state).toBe("s");
  const grant = {
    grant_type: "authorization_code",
    code,
    client_id,
    client_secret,
    redirect_uri,
    code_verifier,
  };
  const { access_token } = (await server.request("POST", "/oauth/token", grant)).body;
  const me = await server.request(
    "GET",
    `/api/v1/accounts/verify_credentials?access_token=${access_token}`,
  );
  expect(me.body.username).toBe("alice");
  expect((await server.request("POST", "/oauth/token", grant)).status).toBe(400);
});

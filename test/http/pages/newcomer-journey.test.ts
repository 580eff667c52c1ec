import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { createDevice } from "../../features/notifications/device.js";
import { say } from "../../features/posts/support.js";
import { press, see, startBrowser, visit } from "../../support/browser.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { password } from "./support.js";

test("a newcomer on a phone signs up, is led to people, and gets pushes until they sign out", async ({
  skip,
}) => {
  const open = await startBrowser(skip);
  const server = await startServer();
  await server.db.transaction((tx) => server.settings.write(tx, { registration: "open" }));
  const [bob, carol] = [await server.user("bob"), await server.user("carol", { admin: true })];
  await server.accounts.update(bob.id, { discoverable: true });
  const pushes = [];
  const service = await startPeer({
    intercept(request, response) {
      void request.toArray().then((chunks) => {
        pushes.push({ headers: request.headers, body: Buffer.concat(chunks) });
        response.writeHead(201).end();
      });
      return true;
    },
  });
  const device = createDevice();
  const page = await open({
    baseURL: server.url,
    viewport: { width: 360, height: 740 },
    permissions: ["notifications"],
  });
  // The browser's own push service is on the internet, so this one stands in for it.
  await page.addInitScript(`PushManager.prototype.getSubscription = async () => null;
    PushManager.prototype.subscribe = async () => ({ toJSON: () => (${JSON.stringify({ endpoint: `${service.origin}/push`, keys: device.keys })}) })`);

  await page.goto("/sign-up");
  await page.getByLabel("Username").fill("ann");
  await page.getByLabel("Password").fill(password);
  await page.getByLabel("I agree").check();
  await press(page, "Create account");
  await page.getByLabel("Name", { exact: true }).fill("Ann Baker");
  await press(page, "Save and go on");
  await see(page, "Runs this server");
  await see(page, bob.handle);
  await press(page, "Follow");
  await page.getByRole("button", { name: "Unfollow" }).waitFor();
  await visit(page, "Next");
  const buffer = Buffer.from(`Account address\n${carol.handle}\n`);
  await page
    .getByLabel("Your follows")
    .setInputFiles({ name: "following.csv", mimeType: "text/csv", buffer });
  await press(page, "Check the file");
  await page.waitForURL(/imports/);

  await say(bob, "One");
  await say(carol, "Two");
  await page.goto("/home/local");
  const pictures = await page
    .locator("article .avatar")
    .evaluateAll((all) => all.map((each) => each.src));
  const drawn = await Promise.all(
    pictures.map(async (url) => (await server.request("GET", url)).text),
  );
  expect(new Set(drawn).size).toBe(2);

  const tools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await tools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  expect((await tools.send("Page.getAppManifest")).manifest.icons).toHaveLength(4);

  await page.goto("/settings/device");
  const paper = () =>
    page.evaluate("getComputedStyle(document.querySelector('.card')).backgroundColor");
  expect(await paper()).toBe("rgb(255, 253, 249)");
  await page.getByLabel("Dark").check();
  await press(page, "Save colours");
  await see(page, "Saved.");
  expect(await paper()).toBe("rgb(27, 35, 32)");

  const registered = new Promise<string>((resolve) =>
    tools.on(
      "ServiceWorker.workerRegistrationUpdated",
      ({ registrations: [first] }) => first && resolve(first.registrationId),
    ),
  );
  await tools.send("ServiceWorker.enable");
  await press(page, "Turn on push");
  await page.getByLabel("Boosts").uncheck();
  await press(page, "Save push");
  await see(page, "Saved.");
  const ann = await server.accounts.find("ann");
  expect((await server.auth.tokens.list(ann.id)).items).toEqual([]);
  const own = await server.posts.create(ann.id, { text: "Hello" });
  await bob.request("POST", `/api/v1/statuses/${own.id}/reblog`);
  await say(bob, "@ann tea?");
  await settle(server);
  const [message, ...others] = pushes.splice(0).map(device.read);
  expect([message.access_token, others]).toEqual(["", []]);
  await tools.send("ServiceWorker.deliverPushMessage", {
    origin: server.url,
    registrationId: await registered,
    data: JSON.stringify(message),
  });
  await expect
    .poll(
      () =>
        page.evaluate(
          "navigator.serviceWorker.ready.then((each) => each.getNotifications()).then((all) => all.map(({ title }) => title))",
        ),
      { timeout: 20_000 },
    )
    .toEqual(["bob mentioned you"]);

  await press(page, "Sign out");
  await page.waitForURL(`${server.url}/`);
  await say(bob, "@ann cake?");
  await settle(server);
  expect(pushes).toEqual([]);
});

test("all the script is under 50 kB, compressed", () => {
  const folder = new URL("../../../assets/", import.meta.url);
  const sizes = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .map((name) => gzipSync(readFileSync(new URL(name, folder))).length);
  expect(sizes.length).toBeGreaterThan(3);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(50_000);
});

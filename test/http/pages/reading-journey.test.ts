import { expect, test } from "vitest";
import { say } from "../../features/posts/support.js";
import { press, see, seriousViolations, startBrowser } from "../../support/browser.js";
import { image } from "../../support/images.js";
import { follow, settle, startServer } from "../../support/server.js";

const SOON = { timeout: 20_000 };

test("a member reads on a phone and at a desk", { timeout: 180_000 }, async ({ skip }) => {
  const open = await startBrowser(skip);
  const server = await startServer();
  const [ann, bob] = [await server.user("ann"), await server.user("bob")];
  await follow(ann, bob);
  const posts = [];
  for (let number = 1; number <= 45; number++) {
    posts.push(
      await server.posts.create(bob.id, {
        text: `Loaf ${number}.`,
        spoiler: number === 9 ? "Crumbs" : "",
      }),
    );
  }
  await settle(server);
  const page = await open({
    baseURL: server.url,
    viewport: { width: 360, height: 740 },
    hasTouch: true,
  });
  async function become({ id }: { id: string }) {
    const value = await server.auth.sessions.start(id, {});
    const name = `kith_session_${new URL(server.url).port}`;
    await page.context().addCookies([{ name, value, url: server.url }]);
  }
  const loaf = (number: number) => page.locator(`#post-${posts[number - 1].id}`);
  const topOf = async (number: number) => Math.round((await loaf(number).boundingBox()).y);
  const focused = () => page.evaluate<string>("document.activeElement.outerHTML");
  const setHidden = (hidden: boolean) =>
    page.evaluate(`Object.defineProperty(document, "hidden", { value: ${hidden}, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"))`);
  let asked = 0;
  page.on("request", (request) => request.url().includes("/news") && asked++);
  // The test's clock also replaces `performance`, which tells a page that it was gone back to.
  await page.context().addInitScript("globalThis.realPerformance = performance");
  await page.clock.install();
  await page.context().addInitScript("globalThis.performance = realPerformance");
  await become(ann);
  await page.goto("/home");

  // Older posts load in place.
  await loaf(26).scrollIntoViewIfNeeded();
  await loaf(9).getByText("Crumbs").click();
  await loaf(6).scrollIntoViewIfNeeded();
  await loaf(1).waitFor();
  expect(await page.locator(".post").count()).toBe(45);

  // An action changes its own post, and leaves its warning open.
  await loaf(9).getByRole("button", { name: "Favourite" }).click();
  await loaf(9).locator(".favourite[aria-pressed=true]:focus").waitFor();
  await loaf(9).getByRole("link", { name: "React" }).click();
  await page.getByLabel("Another emoji").fill("yum");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").getByText("is not an emoji").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await press(page, "🎉");
  await loaf(9).getByRole("button", { name: "🎉 1", pressed: true }).click();
  await loaf(9).locator(".chips").waitFor({ state: "detached" });
  expect(await loaf(9).getByText("Loaf 9.").isVisible()).toBe(true);
  await page.context().setOffline(true);
  await loaf(9).getByRole("button", { name: "Boost" }).click();
  await loaf(9).getByRole("alert").getByText("could not be reached").waitFor();
  await page.context().setOffline(false);
  await loaf(9).getByRole("button", { name: "Boost" }).click();
  await loaf(9).getByRole("alert").waitFor({ state: "detached" });

  // A hidden tab rests. What is new announces itself, and nothing moves.
  await setHidden(true);
  const media_ids = [];
  for (const description of ["A round loaf", "A long loaf"]) {
    media_ids.push((await server.media.upload(bob.id, { file: await image(), description })).id);
  }
  await say(bob, "@ann Fresh from the oven", { media_ids });
  await settle(server);
  const [top, before] = [await topOf(9), asked];
  await page.clock.fastForward("10:00");
  expect(await loaf(9).locator("time").textContent()).toBe("just now");
  expect(asked).toBe(before);
  await setHidden(false);
  await see(page, "Show 1 new post");
  expect(await loaf(9).locator("time").textContent()).toMatch(/^1\d minutes ago/);
  expect(await page.locator("[aria-live=polite]#announcer").textContent()).toBe(
    "1 unread notification. 1 new post",
  );
  expect(await page.title()).toMatch(/^\(1\) Home/);
  expect(await page.locator(".masthead .count").textContent()).toBe("1 unread");
  await say(bob, "And another", { poll: { options: ["Rye", "Spelt"], expires_in: 3600 } });
  await settle(server);
  await page.clock.fastForward("02:01");
  await see(page, "Show 2 new posts");
  expect(await topOf(9)).toBe(top);

  // Going back finds the same place, although the list has grown at the top.
  await loaf(9).locator(".when").click();
  await see(page, "Your reply");
  await page.goBack();
  await see(page, "Show 2 new posts");
  expect(await topOf(9)).toBe(top);
  expect(await page.locator(".post").count()).toBe(45);
  expect(await loaf(9).getByText("Loaf 9.").isVisible()).toBe(true);
  await press(page, "Show 2 new posts");
  await expect.poll(focused, SOON).toMatch(/^<article.*And another/);
  // Her own boost comes too, though it was no news.
  expect(await page.locator(".post").count()).toBe(48);

  await page.getByLabel("Spelt").check();
  await press(page, "Vote");
  await see(page, "100% · your vote");

  // The viewer.
  await page.getByAltText("A round loaf").click();
  const viewer = page.getByRole("dialog", { name: "Pictures" });
  await viewer.getByText("A round loaf").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  const touch = await page.context().newCDPSession(page);
  for (const [type, x] of [
    ["touchStart", 300],
    ["touchMove", 200],
    ["touchMove", 80],
    ["touchEnd"],
  ] as const) {
    await touch.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: 300 }] : [] });
  }
  await viewer.getByText("2 of 2").waitFor();
  await page.keyboard.press("ArrowLeft");
  await viewer.getByAltText("A round loaf").waitFor();
  await press(page, "Next picture");
  await viewer.getByAltText("A long loaf").waitFor();
  await page.keyboard.press("Escape");
  await viewer.waitFor({ state: "detached" });
  expect(await focused()).toMatch(/^<a .*A round loaf/);

  // Shortcuts, which do nothing while one types or once they are off.
  await page.setViewportSize({ width: 1280, height: 800 });
  await page.goto("/home");
  await page.keyboard.type("jjjkf");
  await page
    .locator(".post:has-text('Fresh from the oven') .favourite[aria-pressed=true]")
    .waitFor();
  await page.keyboard.type("njam?");
  expect(await page.locator(".compose textarea").first().inputValue()).toBe("jam?");
  await page.locator("h1").click();
  await page.keyboard.press("?");
  await page.getByRole("dialog").getByLabel("Use single-key shortcuts").uncheck();
  expect(await seriousViolations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await page.keyboard.press("j");
  expect(await focused()).not.toMatch(/^<article/);
  await page.goto("/shortcuts");
  await page.getByLabel("Use single-key shortcuts").check();
  await page.locator("h1").click();
  await page.keyboard.type("gn");
  await see(page, "mentioned you");
  await page.waitForLoadState();

  // A new notification joins the list, and is then read.
  await server.posts.favourite(
    bob.id,
    (await say(ann, "For my eyes", { visibility: "unlisted" })).id,
  );
  await page.clock.fastForward("00:31");
  await see(page, "Show 1 new notification");
  await page.keyboard.press(".");
  await see(page, "favourited your post");
  expect(await page.title()).toMatch(/^Notifications/);

  // Whoever signs in next, or nobody, finds nothing of hers by going back or in an open tab.
  await page.goto("/home");
  await see(page, "For my eyes");
  await loaf(30).locator(".when").click();
  await see(page, "Your reply");
  await become(bob);
  await page.goBack();
  await see(page, "And another");
  expect(await page.content()).not.toContain("For my eyes");
  // As if the browser had kept his page in memory.
  const transit = (type: string) =>
    page.evaluate(`dispatchEvent(new PageTransitionEvent("${type}", { persisted: true }))`);
  await transit("pagehide");
  expect(await loaf(45).isVisible()).toBe(false);
  await transit("pageshow");
  await loaf(45).waitFor();
  await transit("pagehide");
  await become(ann);
  await transit("pageshow");
  await see(page, "For my eyes");
  await page.waitForLoadState();
  await page.context().clearCookies();
  await page.clock.fastForward("00:31");
  await page.waitForURL(/sign-in/);
});

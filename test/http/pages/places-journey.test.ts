import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { say } from "../../features/posts/support.js";
import { press, see, seriousViolations, startBrowser } from "../../support/browser.js";
import { settle, startServer } from "../../support/server.js";

const linkIn = (page: Page, nav: string, name: string) =>
  page.getByRole("navigation", { name: nav, exact: true }).getByRole("link", { name });
const focused = (page: Page) => page.locator(":focus").textContent();

/** How many lines the links of each bar of tabs take. */
const linesOfTabs = (page: Page) =>
  page
    .locator("main .grouped nav")
    .evaluateAll((bars) =>
      bars.map((bar) => new Set([...bar.children].map((a) => a.getBoundingClientRect().top)).size),
    );

test("a member gets about on a phone, and then at a desk", { timeout: 180_000 }, async ({
  skip,
}) => {
  const open = await startBrowser(skip);
  const server = await startServer();
  const [alice, bob, carol] = await Promise.all(
    ["alice", "bob", "carol"].map((name) => server.user(name)),
  );
  await server.accounts.update(carol.id, { discoverable: true });
  await server.relationships.follow(alice.id, bob.id);
  await server.relationships.follow(bob.id, carol.id);
  await say(bob, "@alice Lunch on Saturday?", { visibility: "direct" });
  await say(carol, "Counting ballots");
  await say(carol, "A loaf of #rye");
  await settle(server);
  const page = await open({ baseURL: server.url, viewport: { width: 360, height: 740 } });
  const value = await server.auth.sessions.start(alice.id, { userAgent: "", address: "" });
  const name = `kith_session_${new URL(server.url).port}`;
  await page.context().addCookies([{ name, value, url: server.url }]);

  await page.goto("/conversations");
  expect(await linkIn(page, "Main", "").count()).toBe(5);
  await press(page, "Mark as read");
  await expect.poll(() => focused(page), { timeout: 20_000 }).toBe("Mark as unread");
  await page.getByRole("link", { name: "Lunch on Saturday?" }).click();
  await page.locator("article", { hasText: "Lunch on Saturday?" }).waitFor();

  // One who is followed keeps their row, and the button its focus.
  await linkIn(page, "Main", "Explore").click();
  await linkIn(page, "Explore", "People").click();
  await press(page, "Follow");
  await expect.poll(() => focused(page), { timeout: 20_000 }).toBe("Unfollow");
  expect(new URL(page.url()).search).toBe("");
  expect(await seriousViolations(page)).toEqual([]);

  await linkIn(page, "Main", "More").click();
  await linkIn(page, "Yours", "Lists").click();
  await page.getByLabel("Name of a new list").fill("Bakers");
  await press(page, "Make list");
  await press(page, `Add @${carol.handle}`);
  await see(page, `Remove @${carol.handle}`);
  await linkIn(page, "List", "Posts").click();
  await see(page, "Counting ballots");
  const list = page.url();

  for (const path of ["/relationships/following", "/settings/security"]) {
    await page.goto(path);
    expect(await linesOfTabs(page), path).toEqual([1, 1]);
  }

  await page.setViewportSize({ width: 1280, height: 800 });
  expect(await linkIn(page, "Main", "More").count()).toBe(0);
  await linkIn(page, "Settings", "Posts").click();
  await linkIn(page, "Settings: Posts", "Filters").click();
  await page.getByRole("link", { name: "New filter" }).click();
  await page.getByLabel("Name", { exact: true }).fill("Votes");
  await page.getByLabel("Parts of words").fill("ballot");
  await page.getByRole("radio", { name: "Hide" }).check();
  await press(page, "Save filter");
  await see(page, "The filter is saved.");
  await page.goto(list);
  expect(await page.locator("main").innerText()).not.toContain("ballots");

  await page.getByRole("link", { name: "#rye" }).click();
  await press(page, "Follow #rye");
  await see(page, "Unfollow #rye");
  await linkIn(page, "Main", "Hashtags").click();
  await page.waitForURL("/tags");
  await press(page, "Unfollow #rye");
  await see(page, "Follow a hashtag");
  expect(await seriousViolations(page)).toEqual([]);
});

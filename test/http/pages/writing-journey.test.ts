import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { press, see, seriousViolations, startBrowser, visit } from "../../support/browser.js";
import { bytesOf, image } from "../../support/images.js";
import { startServer } from "../../support/server.js";

/** Hands the composer a file, as pasting or dropping does. */
function hand(page: Page, type: "paste" | "drop", name: string, bytes: Uint8Array) {
  return page.evaluate(`{
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array([${bytes}])], "${name}", { type: "image/png" }));
    const how = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
    const event = new ${type === "paste" ? "ClipboardEvent" : "DragEvent"}("${type}", how);
    document.querySelector("[name=text]").dispatchEvent(event);
  }`);
}

test("a member writes, loses nothing on the way, edits, redrafts and schedules", {
  timeout: 180_000,
}, async ({ skip }) => {
  const open = await startBrowser(skip);
  const server = await startServer();
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const asked = await server.posts.create(bob.id, { text: "Who bakes #breadsticks?" });
  const viewport = { width: 360, height: 740 };
  const page = await open({ baseURL: server.url, viewport, timezoneId: "Asia/Kolkata" });
  const context = page.context();
  async function become({ id }: { id: string }) {
    const value = await server.auth.sessions.start(id, { userAgent: "", address: "" });
    const name = `kith_session_${new URL(server.url).port}`;
    await context.addCookies([{ name, value, url: server.url }]);
  }
  async function openAt(path: string) {
    await page.goto(path);
    await page.locator(".with-script").waitFor();
  }
  const { keyboard } = page;
  const text = page.locator("[name=text]");
  const alts = page.getByLabel("Alt text");
  const option = (name: string) => page.getByRole("option", { name }).first();
  const tool = (name: string) => page.locator("summary.tool", { hasText: name }).click();
  const posts = async () => (await server.posts.ofAccount(alice.id, alice.id)).items;
  await become(alice);
  await openAt("/home");

  // Completion, which leaves an input method its keys, and a new hashtag its Enter.
  await text.pressSequentially("Hello @bo");
  await option("@bob").waitFor();
  expect(
    await page
      .getByRole("combobox", { name: "What would you like" })
      .getAttribute("aria-activedescendant"),
  ).toBe(await option("@bob").getAttribute("id"));
  expect(await seriousViolations(page)).toEqual([]);
  await text.dispatchEvent("keydown", { key: "Enter", isComposing: true });
  expect(await text.inputValue()).toBe("Hello @bo");
  await keyboard.press("Enter");
  await keyboard.type("#bread");
  await option("#breadsticks").waitFor();
  await keyboard.press("Enter");
  await keyboard.type("#bre");
  await option("#breadsticks").waitFor();
  await keyboard.press("ArrowDown");
  await keyboard.press("Tab");
  await keyboard.type(":croiss");
  await option("croissant").click();
  await press(page, "Emoji");
  await option("grinning").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await keyboard.press("Escape");
  const written = "Hello @bob #bread\n#breadsticks 🥐 ";
  expect(await text.inputValue()).toBe(written);

  // Files: one that is refused holds the post back until it is removed.
  const png = new Uint8Array(await bytesOf(await image(64, 48, "png")));
  await hand(page, "paste", "loaf.png", png);
  await hand(page, "drop", "crumb.png", png);
  await hand(page, "drop", "notes.png", new Uint8Array([1, 2, 3]));
  await see(page, "The file must be one of these types");
  await press(page, "Post");
  await see(page, "A file is not attached");
  expect(await seriousViolations(page)).toEqual([]);
  await page.locator(".failed").getByRole("button", { name: "Remove" }).click();
  await alts.first().fill("A loaf");
  await tool("Warning");
  await page.getByLabel("Content warning").fill("Food");
  await keyboard.press("Enter");

  // The draft belongs to one account and one context, and outlasts the session.
  await openAt(`/compose?reply_to=${asked.id}`);
  expect(await text.inputValue()).toBe("@bob ");
  await text.focus();
  await keyboard.type("I do");
  await become(bob);
  await openAt("/compose");
  expect([await text.inputValue(), await page.locator("[data-drafts]").isVisible()]).toEqual([
    "",
    false,
  ]);
  await become(alice);
  await openAt("/home");
  await alts.nth(1).waitFor();
  await context.clearCookies();
  await press(page, "Post");
  await see(page, "A file has no alt text");
  await press(page, "Send without it");
  await see(page, "You are signed out. Your draft is kept.");
  await become(alice);
  await openAt("/home");
  await alts.nth(1).fill("Its crumb");
  expect(await text.inputValue()).toBe(written);

  // The post arrives and its answer is lost. Sending it again after a reload makes no other.
  await page.route(
    "/compose",
    async (route) => {
      await route.fetch();
      await route.abort();
    },
    { times: 1 },
  );
  await press(page, "Post");
  await see(page, "The server cannot be reached");
  expect(await posts()).toHaveLength(1);
  await page.getByRole("button", { name: "Post", exact: true }).dblclick();
  await see(page, "Posted.");
  await page.locator(".with-script").waitFor();
  expect(await text.inputValue()).toBe("");
  const attachments = [{ description: "A loaf" }, { description: "Its crumb" }];
  expect(await posts()).toMatchObject([{ spoiler: "Food", mentionIds: [bob.id], attachments }]);

  await page.setViewportSize({ width: 1280, height: 800 });
  const [{ id }] = await posts();
  await openAt(`/posts/${id}/edit`);
  await press(page, "Remove");
  await alts.fill("A tight crumb");
  await openAt(`/posts/${id}/edit`);
  await text.press("Control+Enter");
  await see(page, "Saved.");
  expect((await posts())[0].attachments).toMatchObject([{ description: "A tight crumb" }]);

  // A redraft survives a reload, and is scheduled on the member's own clock.
  await page.goto(`/posts/${id}/redraft`);
  await press(page, "Delete and redraft");
  await page.waitForURL(/\/compose\?redraft=/);
  await page.reload();
  await see(page, "Your draft is back");
  expect([await text.inputValue(), await alts.inputValue()]).toEqual([written, "A tight crumb"]);
  await tool("Poll");
  await page.getByLabel("Option 1").fill("Rye");
  expect(await page.getByLabel("Option 3").isVisible()).toBe(false);
  await page.getByLabel("Option 2").fill("Spelt");
  await page.getByLabel("Option 3").fill("Oat");
  await tool("Later");
  await page.getByLabel("Post it at").fill("2061-03-01T09:00");
  expect(await seriousViolations(page)).toEqual([]);
  await press(page, "Schedule");
  await see(page, /1 Mar 2061, 09:00 GMT\+5:30/);
  expect(await page.getByLabel("Post it at").inputValue()).toBe("2061-03-01T09:00");
  expect((await server.scheduling.list(alice.id)).items).toMatchObject([
    {
      scheduledAt: Date.parse("2061-03-01T03:30Z"),
      draft: { spoiler: "Food", poll: { options: ["Rye", "Spelt", "Oat"] } },
      attachments: [{ description: "A tight crumb" }],
    },
  ]);

  // Enter after a whole address is a new line, whoever else begins like it.
  await openAt("/home");
  await text.pressSequentially("@bob");
  await option("@bob").waitFor();
  await keyboard.press("Enter");
  expect(await text.inputValue()).toBe("@bob\n");

  // Neither going back nor another tab takes a draft away.
  await page.goto("/more");
  await openAt("/home");
  await text.fill("A longer thought");
  for (const _ of [1, 2]) await page.goBack();
  await page.locator(".with-script").waitFor();
  expect(await text.inputValue()).toBe("A longer thought");
  const tab = await context.newPage();
  await tab.goto("/home");
  await see(tab, "Your draft is back");
  await tab.locator("[name=text]").fill("Short");
  await press(tab, "Post");
  await see(tab, "Posted.");
  await tab.close();
  await openAt("/home");
  expect(await text.inputValue()).toBe("A longer thought");

  // What is typed after the key for a reply is the reply, and presses nothing.
  await page.locator(".post").first().getByRole("link").first().focus();
  await keyboard.type("rb");
  await page.locator("#reply [name=text]:focus").waitFor();
  expect((await posts())[0]).toMatchObject({ content: "<p>Short</p>", boostsCount: 0 });

  await openAt("/home");
  await visit(page, "Other drafts");
  await visit(page, "@bob I do");
  await see(page, "Your draft is back");
  await page.goto("/settings");
  page.once("dialog", (question) => question.accept());
  await press(page, "Sign out");
  await page.locator("body.visitor").waitFor();
  expect(
    await page.evaluate("Object.keys(localStorage).filter((key) => key.includes('draft'))"),
  ).toEqual([]);
  await become(bob);
  for (const _ of [1, 2]) await page.goBack();
  await page.locator(".with-script").waitFor();
  expect(await text.inputValue()).toBe("");
});

import { expect, test } from "vitest";
import { seriousViolations, signIn, startBrowser } from "../../support/browser.js";
import { password, startLivedIn } from "./support.js";

test.for([
  { colorScheme: "light", viewport: { width: 1280, height: 900 } },
  { colorScheme: "dark", viewport: { width: 360, height: 740 } },
] as const)(
  "every page passes axe and fits the screen: $colorScheme",
  { timeout: 480_000 },
  async (look, { skip }) => {
    const open = await startBrowser(skip);
    const { server, paths } = await startLivedIn("Bread and butter");
    const page = await open({ ...look, baseURL: server.url });
    async function check(path: string) {
      await page.goto(path);
      expect.soft(await seriousViolations(page), path).toEqual([]);
      expect
        .soft(await page.evaluate("document.documentElement.scrollWidth"), path)
        .toBe(look.viewport.width);
    }
    for (const path of paths.visitors) await check(path);
    await page.goto("/sign-in");
    await signIn(page, "alice", password);
    for (const path of [...paths.members, ...paths.admins]) await check(path);
  },
);

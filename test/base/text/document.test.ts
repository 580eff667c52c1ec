import { expect, test } from "vitest";
import { documentToHtml } from "../../../src/base/text/document.js";

const link = (href: string, text: string) =>
  `<a href="${href}" rel="noopener noreferrer">${text}</a>`;

test.each([
  ["# One\n### Three", "<h2>One</h2>\n<h3>Three</h3>"],
  ["<script>x</script>", "<p>&lt;script&gt;x&lt;/script&gt;</p>"],
  ["a <code><img src=x onerror=y>", "<p>a &lt;code&gt;&lt;img src=x onerror=y&gt;</p>"],
  ["[a](javascript:x) [b](javascript&#58;x) [c](data:,x)", "<p>a b c</p>"],
  ["[a](/about)", `<p>${link("https://kith.test/about", "a")}</p>`],
  ["me@kith.test", `<p>${link("mailto:me@kith.test", "me@kith.test")}</p>`],
  ['![<b>"](https://b.test/p.png)', `<p>${link("https://b.test/p.png", "&lt;b&gt;&quot;")}</p>`],
])("an admin's Markdown: %s", (markdown, html) => {
  expect(documentToHtml(markdown, "https://kith.test")).toBe(html);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { htmlToText, MAX_HTML_LENGTH, sanitizeHtml } from "../../../src/base/text/html.js";
import { markdownToHtml } from "../../../src/base/text/markdown.js";

const SAFE = 'rel="nofollow noopener noreferrer" target="_blank"';
const htmlOf = (pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 });

test.each([
  ["<p>a<br>b &amp; &quot;c&#39;</p>", "<p>a<br />b &amp; \"c'</p>"],
  ["a<script>alert(1)</script><style>p{}</style><!-- x -->", "a"],
  ['<p onclick="x()" style="color:red" class="big">a</p>', "<p>a</p>"],
  ['<a href="jav&#x61;script:x()">a</a>', "<span>a</span>"],
  ['<a href="/settings">a</a><a href="//b.example">b</a>', "<span>a</span><span>b</span>"],
  [
    '<a href="https://a.example/" class="u-url mention big">a</a>',
    `<a href="https://a.example/" class="u-url mention" ${SAFE}>a</a>`,
  ],
  ['<img src="x" onerror="x()"><img src="y" alt=":cat:">', ":cat:"],
  ["<h2>a</h2><div>b</div><div>c</div>", "<p><strong>a</strong></p>b<br />c"],
  ["<b>a", "<b>a</b>"],
  ["1 < 2\0\uD800\uFFFF", "1 &lt; 2\uFFFD\uFFFD"],
])("sanitises %j", (html, clean) => {
  expect(sanitizeHtml(html)).toBe(clean);
});

test("gives the text that a reader sees", () => {
  expect(htmlToText("<p>a &amp;lt; b<br>c</p><ul><li>d</li><li>e</li></ul>")).toBe(
    "a &lt; b\nc\n\nd\ne",
  );
  expect(htmlToText("<table><tr><td>a</td><td>b</td></tr></table>")).toBe("a b");
});

test("plain paragraphs come out as they do from the parser", () => {
  const inner = htmlOf([
    ..."a \r\n\"'é;",
    "<br>",
    "<br/>",
    "<br />",
    "&amp;",
    "&lt;",
    "&gt;",
    "&quot;",
    "&#39;",
    "quot;",
    "</p><p>",
  ]);
  const property = fc.property(inner, (text) => {
    expect(sanitizeHtml(`<p>${text}</p>`)).toBe(sanitizeHtml(`<p>${text}</p><!-- -->`));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test("no markup leaves anything but known tags and attributes", () => {
  const tags = "p a svg script textarea xmp math h1 div noscript title option".split(" ");
  const html = htmlOf([
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} `]),
    ..."<>\"'& x",
    ...["<!--", "-->", "&lt;", " onload=x", " href=javascript:x", ' href="https://a.example/'],
    '<img alt=":a:">',
  ]);
  const known =
    /<\/?(?:p|a|span|strong|br)(?: href="https:[^"<>]*"| (?:rel|target)="[\w ]+")*(?: \/)?>/g;
  const property = fc.property(html, (text) => {
    expect(sanitizeHtml(text).replace(known, "")).not.toMatch(/[<>]/);
  });
  fc.assert(property, { seed: 5, numRuns: 1500 });
});

test.each(["<b>", "<p>a</p>", "<div> ", "<img ", "&amp;"])("a flood of %j is cut off", (unit) => {
  expect(sanitizeHtml(unit.repeat(500_000)).length).toBeLessThanOrEqual(MAX_HTML_LENGTH);
});

test("Markdown is rendered and sanitised, unless it would cost too much", () => {
  expect(markdownToHtml("**a**\nb [c](javascript:x)")).toBe(
    "<p><strong>a</strong><br />b <span>c</span></p>",
  );
  for (const flood of [
    "*a".repeat(5000),
    "!".repeat(5000),
    "[".repeat(5000),
    `${"- ".repeat(99)}a`,
  ]) {
    expect(markdownToHtml(`**a** ${flood}`)).toBe(`<p>**a** ${flood}</p>`);
  }
});

test("an item outside a list becomes a line", () => {
  expect(sanitizeHtml("<li>a</li><li>b</li>")).toBe("a<br />b");
  expect(sanitizeHtml("<ul><li><span><li>a</li></span></li></ul>").match(/<li>/g)).toHaveLength(1);
});

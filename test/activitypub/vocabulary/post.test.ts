import { expect, test } from "vitest";
import { readPost, visibilityOf } from "../../../src/activitypub/vocabulary/post.js";
import { ACTIVITY_JSON, PUBLIC } from "../../../src/activitypub/vocabulary/vocabulary.js";
import { htmlToText } from "../../../src/base/text/html.js";
import { ANN, at } from "./documents.js";

const ID = at("?p=1");
const read = (properties: object) => {
  const post = readPost({ id: ID, type: "Note", attributedTo: ANN, content: "hi", ...properties });
  return { ...post, text: htmlToText(post.html) };
};
const link = (path: string, mediaType?: string, height?: number) => ({
  type: "Link",
  href: at(path),
  mediaType,
  height,
});

test.each([
  ["an embedded author", { attributedTo: { id: ANN } }, { author: ANN }],
  [
    "a channel before its author",
    { attributedTo: [{ type: "Group", id: at("g") }, ANN] },
    { author: ANN },
  ],
  ["only an actor", { attributedTo: null, actor: ANN }, { author: ANN }],
  [
    "nulls",
    { content: null, inReplyTo: null, sensitive: null, tag: null, summary: "" },
    { html: "", inReplyTo: undefined, sensitive: false, contentWarning: "" },
  ],
  ["several types", { type: ["x:Toot", "Note"] }, { type: "Note" }],
  [
    "only contentMap",
    { content: undefined, contentMap: { pt_BR: "oi" } },
    { html: "oi", language: "pt-BR" },
  ],
  ["a language object", { language: { identifier: "fr" } }, { language: "fr" }],
  ["an undetermined language", { "@context": [{ "@language": "und" }] }, { language: undefined }],
  ["Markdown", { content: "*a*", mediaType: "text/markdown" }, { html: "<p><em>a</em></p>" }],
  ["plain text", { content: "<b>", mediaType: "text/plain" }, { text: "<b>" }],
  ["no tags, and a source", { content: "a\nb", source: "[b]x[/b]" }, { html: "a<br />b" }],
  ["long content", { content: "a".repeat(50_000) }, { text: "a".repeat(50_000) }],
  ["a warning", { summary: "a <3 b" }, { contentWarning: "a <3 b", text: "hi" }],
  ["a warning in HTML", { summary: "<p>a &amp; b</p>" }, { contentWarning: "a & b" }],
  ["its title as summary", { name: "T", summary: "T" }, { contentWarning: "", text: "T\n\nhi" }],
  [
    "an excerpt",
    { type: "Article", name: "T", summary: "h…" },
    { contentWarning: "", text: `T\n\nhi\n\n${ID}` },
  ],
  [
    "a sensitive article",
    { type: "Article", summary: "cw", "as:sensitive": true },
    { contentWarning: "cw", sensitive: true },
  ],
  [
    "a time and place",
    { type: "Event", startTime: "2024-01-02T03:04:05+01:00", location: { name: "Hall" } },
    { text: `2024-01-02 02:04 UTC, Hall\n\nhi\n\n${ID}` },
  ],
  [
    "an attached link",
    { attachment: link("page") },
    { text: `hi\n\n${at("page")}`, attachments: [] },
  ],
  ["a quote", { _misskey_quote: at("q") }, { text: `hi\n\nRE: ${at("q")}` }],
  [
    "a quote as an object link",
    { tag: link("q", ACTIVITY_JSON) },
    { text: `hi\n\nRE: ${at("q")}` },
  ],
  [
    "a quote shown inline",
    {
      quoteUri: at("q"),
      content: `<span class="quote-inline">QT: <a href="${at("@q")}">q</a></span>`,
    },
    { text: "QT: q" },
  ],
  [
    "one image without a media type",
    { attachment: { type: "Image", id: null, url: at("i"), name: "alt", focalPoint: [0, 1] } },
    { attachments: [{ kind: "image", url: at("i"), description: "alt", focus: { x: 0, y: 1 } }] },
  ],
  [
    "a document known by its name",
    { attachment: [{ type: "Document", url: at("a b.mp3") }] },
    { attachments: [{ kind: "audio", url: at("a%20b.mp3") }] },
  ],
  [
    "a link with mimeType",
    { type: "Audio", url: [{ href: at("a"), mimeType: "audio/ogg" }] },
    { url: undefined, attachments: [{ kind: "audio", url: at("a") }] },
  ],
  [
    "renditions",
    {
      type: "Video",
      url: [
        { href: "magnet:?x" },
        link("w", "text/html"),
        {
          ...link("l", "application/x-mpegURL"),
          tag: [link("4k", "video/mp4", 2160), link("hd", "video/mp4", 720)],
        },
      ],
    },
    { url: at("w"), attachments: [{ kind: "video", url: at("hd") }] },
  ],
  [
    "assorted tags",
    {
      tag: [
        { type: "Hashtag", name: "Cats" },
        { type: "Hashtag", name: "#cats" },
        { type: "Edition", name: "x" },
        { type: "Mention", href: ANN },
      ],
    },
    { hashtags: ["cats"], mentions: [{ href: ANN }] },
  ],
  [
    "one emoji",
    { tag: { type: "Emoji", name: ":cat:", icon: { url: at("c") } } },
    { emojis: [{ shortcode: "cat", url: at("c") }] },
  ],
  ["replies as a URL", { replies: at("r"), context: "tag:a.example,2024:1" }, { replies: at("r") }],
  [
    "an endless poll",
    { type: "Question", anyOf: [], oneOf: [{ name: "a", replies: { totalItems: 2 } }] },
    { poll: { multiple: false, endTime: undefined, options: [{ title: "a", votes: 2 }] } },
  ],
  [
    "a vote",
    { content: undefined, name: "a", inReplyTo: at("poll") },
    { vote: "a", published: undefined },
  ],
])("a post with %s", (_, properties, expected) => {
  expect(read(properties)).toMatchObject(expected);
});

test.each([
  [{ to: PUBLIC }, "public"],
  [{ to: { id: "as:Public" } }, "public"],
  [{ to: at("followers"), cc: "Public" }, "unlisted"],
  [{ to: [at("followers")] }, "private"],
  [{ to: "https://b.example/followers" }, "direct"],
  [{ audience: at("group") }, "direct"],
  [{}, "direct"],
])("%j is %s", (addressing, visibility) => {
  expect(visibilityOf(read(addressing), at("followers"))).toBe(visibility);
});

test.each([
  { id: null },
  { type: [] },
  { type: "Tombstone" },
  { type: "Like" },
  { attributedTo: 1 },
])("%j is not a post", (properties) => {
  expect(() => read(properties)).toThrow(expect.objectContaining({ code: "invalid_post" }));
});

test.each([
  ["https://Example.test", "https://example.test/"],
  ["https://example.test/café?a=1&amp;b=%7e", "https://example.test/caf%C3%A9?a=1&b=~"],
])("the preview of %s does not repeat the link", (linked, href) => {
  const { html } = read({
    content: `<a href="${linked}">it</a>`,
    attachment: { type: "Link", href },
  });
  expect(html.match(/<a /g)).toHaveLength(1);
});

test.each([
  ["<br>", "Tea"],
  ["<p>&nbsp;</p>", "Tea"],
  ["<p>Why?</p>", undefined],
  [`<img src="${at("tea.png")}">`, undefined],
])("a named reply that says %s votes for %s", (content, vote) => {
  expect(read({ name: "Tea", inReplyTo: at("poll"), content }).vote).toBe(vote);
});

test("struck-out text stays struck out", () => {
  expect(read({ content: "<strike>off</strike> on" }).html).toBe("<s>off</s> on");
});

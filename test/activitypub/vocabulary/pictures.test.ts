import { expect, test } from "vitest";
import { readPost } from "../../../src/activitypub/vocabulary/post.js";
import { htmlToText } from "../../../src/base/text/html.js";
import { ANN, at } from "./documents.js";

const read = (content: string, more = {}) =>
  readPost({ id: at("post"), type: "Note", attributedTo: ANN, content, ...more });
const HERON = at("heron.png");

test.each([
  ["in HTML", `<p>See <img src="${HERON}" alt="a <heron>"></p>`, {}, "See [a <heron>]", [HERON]],
  ["in Markdown", `![](${HERON})`, { mediaType: "text/markdown" }, "[picture]", [HERON]],
  ["by a relative address", '<img src="heron.png">', {}, "[picture]", [HERON]],
  [
    "that is attached in another size",
    `<img src="${at("heron-300x200.png?w=1")}">`,
    { attachment: { type: "Image", url: HERON } },
    "",
    [HERON],
  ],
  ["that is an emoji", `<img class="wp-smiley" src="${HERON}" alt="🙂">`, {}, "🙂", []],
  ["of one pixel", `<img width="1" src="${HERON}">`, {}, "", []],
  ["that is not on the web", '<img src="javascript:x()" alt="odd">', {}, "[odd]", []],
])("a picture %s", (_, content, more, text, urls) => {
  const { html, attachments } = read(content, more);
  expect([htmlToText(html), attachments.map(({ url }) => url)]).toEqual([text, urls]);
  expect(html).not.toMatch(/<img|javascript/);
});

test("a picture inside a link leaves that one link", () => {
  expect(read(`<a href="${at("big")}"><img src="${HERON}"></a>`).html.match(/<a /g)).toHaveLength(
    1,
  );
});

test("pictures past the limit of attachments are still linked", () => {
  const pictures = Array.from({ length: 30 }, (_, n) => `<img src="${at(`${n}.png`)}">`);
  const { html, attachments } = read(pictures.join(""));
  expect([attachments.length, html.match(/<a /g).length]).toEqual([20, 30]);
});

test("a forum post's cover is its picture, for want of another", () => {
  const { attachments } = read("Look", { type: "Page", image: { type: "Image", url: HERON } });
  expect(attachments).toMatchObject([{ kind: "image", url: HERON }]);
});

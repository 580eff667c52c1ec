// The inputs that are known to be costly, and seeded ones that may be.

export const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const fill = (unit, length) => unit.repeat(Math.floor(length / unit.length));
const han = (length, from = 0) =>
  many(length, (n) => String.fromCodePoint(0x4e00 + ((from + n * 7) % 20_000))).join("");
const accents = (length) => `a${fill("\u0301", length / 2)}${fill("\u0316", length / 2)}`;
const markdown = (content) => ({ content, mediaType: "text/markdown" });
const emoji = (at, name, length = 0) => ({
  type: "Emoji",
  name: `:${name}:`,
  icon: { url: `${at}/${name}${fill("e", length)}` },
});
const keys = (count) => Object.fromEntries(many(count, (n) => [`a:${n.toString(36)}`, 0]));
const nest = (depth, inner) =>
  depth === 0 ? inner : { "@context": { [`t${depth}`]: "x" }, tag: nest(depth - 1, inner) };

/**
 * Properties of a post. Each is given a URL of its own, on the server that sends it. Recipients
 * elsewhere are more than an outbox takes, so that nothing is ever sent to them.
 */
export const POSTS = {
  ordinary: () => ({ content: "<p>The <b>rye</b> came out well today.</p>" }),
  accents: () => ({ content: accents(199_000), summary: accents(2000) }),
  ligatures: () => ({ content: fill("\uFDFA⑽", 199_000) }),
  "Han text": () => ({ content: han(200_000) }),
  "one letter": () => ({ content: fill("a", 200_000) }),
  escapes: () => ({ content: fill('&"', 200_000), summary: `<br>${fill("&", 200_000)}` }),
  controls: () => ({ content: fill("\u0001\uFFFF", 200_000) }),
  "open tags": () => ({ content: fill("<b>", 9000) + fill("</i>", 12_000) }),
  "typed links": () => ({ content: fill("http://a ", 200_000), mediaType: "text/plain" }),
  "Markdown table": () =>
    markdown(`${fill("a|", 3000)}\n${fill("-|", 3000)}\n${fill("a\n", 5800)}`),
  "Markdown word": () => markdown(`${fill("1.", 11_900)}a@a`),
  "Markdown references": () =>
    markdown(`${fill("[a] ", 1500)}\n\n[a]: http://a/${fill("&", 1900)}`),
  "one emoji, repeated": (at) => ({ content: fill(":a:", 200_000), tag: [emoji(at, "a", 1900)] }),
  "many emoji": (at) => ({
    content: many(200, (n) => `:e${n}:`).join(""),
    tag: many(200, (n) => emoji(at, `e${n}`)),
  }),
  "quotes of long links": (at) => ({
    content: "a",
    tag: many(200, (n) => ({
      type: "Link",
      mediaType: "application/activity+json",
      href: `${at}/${n}${fill("'", 1900)}`,
    })),
  }),
  "every list full": (at) => ({
    type: "Question",
    content: fill("a ", 200_000),
    oneOf: many(100, (n) => ({ name: n + fill("<", 490) })),
    endTime: "9999-12-31T23:59:59-05:00",
    tag: many(200, (n) => ({ type: "Hashtag", name: han(100, n) })),
    attachment: many(20, (n) => ({
      type: "Image",
      url: `${at}/${n}${fill("i", 1900)}`,
      name: fill('"', 10_000),
    })),
  }),
  "short options and tags": () => ({
    type: "Question",
    content: "a",
    oneOf: many(100, (n) => ({ name: String(n) })),
    tag: many(200, (n) => ({ type: "Hashtag", name: `t${n}` })),
  }),
  "long host": () => ({ content: "a", url: `http://${han(150_000)}/` }),
  "many hosts": () => ({ content: "a", cc: many(1100, (n) => `http://${han(280, n)}/`) }),
  "many recipients": () => ({ content: "a", cc: many(60_000, (n) => `http://é${n.toString(36)}`) }),
  "long audience": (at) => ({ content: "a", audience: many(15_000, (n) => `${at}/${n}`) }),
  "many objects": () => ({ content: "a", tag: many(300_000, () => ({})) }),
  "many keys": () => ({ content: "a", ...keys(90_000) }),
  "nested contexts": () => ({ content: "a", tag: nest(55, keys(29_000)) }),
  "most values, as keys": () => ({ contentMap: keys(29_000) }),
  "most values, as recipients": () => ({ content: "a", cc: many(29_000, (n) => `http://é${n}`) }),
  "one media type, many links": (at) => ({
    content: "a",
    url: { mediaType: fill(" ", 900_000), href: many(200, (n) => `${at}/${n}`) },
  }),
};

/** Properties of an actor. */
export const PROFILES = {
  "emoji in every part": (at) => ({
    name: fill(":a:", 255),
    summary: fill(":a:", 20_000),
    attachment: many(50, () => ({ type: "PropertyValue", name: ":a:", value: fill(":a:", 400) })),
    tag: [emoji(at, "a", 1900), ...many(199, (n) => emoji(at, `e${n}`))],
  }),
  "every part full": (at) => ({
    name: fill("\uFDFA", 255),
    summary: han(20_000),
    attachment: many(50, () => ({ type: "PropertyValue", name: "a", value: fill("&", 400) })),
    assertionMethod: many(10, (n) => ({ id: `${at}#${n}`, publicKeyMultibase: fill("z", 8000) })),
    tag: many(40, (n) => emoji(at, `e${n}`, 1900)),
    alsoKnownAs: many(40, (n) => `${at}/${n}${fill("a", 1900)}`),
  }),
};

/** Values for any property of an activity. They lead nowhere. */
export const REFERENCES = {
  "long host": `http://${han(300_000)}/`,
  "many values": many(29_000, (n) => `urn:é${n}`),
};

/** Values for any parameter, each just within a request's limit. */
export const TEXTS = {
  accents: accents(480_000),
  "accents, short": accents(3990),
  host: `http://${han(300_000)}/`,
  handle: `@a@${han(300_000)}`,
  spaces: `a${fill(" ", 1_000_000)}a`,
  digits: fill("1", 1_000_000),
  markup: fill("<&'", 1_000_000),
  mentions: fill("@a.", 19_000),
  flags: fill("🇩", 9900),
};

/** 2,000 keywords that nearly match, or match in great numbers. */
export const KEYWORDS = many(2000, (n) =>
  n < 500 ? fill("a", n + 1) : n < 1000 ? fill("a ", 500) + n : han(512, n * 7),
);

const PIECES = [
  ..."a1 \t\n\r*_~`[]()<>!|-+.#@:/\\&;\"'=é語\u0301\u0316\u200D\uFDFA🇩",
  ...["\n\n", "    ", "http://", "www.", "a@", "[a]: ", "```", "-|", "1. ", ":a:", "&#", "<!--"],
  ...["<p>", "<b>", "</b>", "<div>", "<h1>", "<svg>", "<a ", "<img ", '<a href="http://a">'],
];

/** Repeats a few pieces of syntax after a start and before an end, which is what makes parsers backtrack. */
export function generator(seed) {
  let state = seed;
  function below(limit) {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  }
  const pick = (choices) => choices[below(choices.length)];
  const pieces = (count) => many(count, () => pick(PIECES)).join("");
  const text = (length) => pieces(below(3)) + fill(pieces(1 + below(3)), length) + pieces(below(2));
  function post(at) {
    const mediaType = pick(["text/html", "text/plain", "text/markdown"]);
    const length = mediaType === "text/markdown" ? pick([400, 1900, 11_900]) : 199_000;
    const [name, url] = [text(500), at + text(1500)];
    return {
      type: pick(["Note", "Article", "Video", "Event"]),
      mediaType,
      content: text(length),
      [pick(["name", "summary", "url", "published"])]: text(pick([2000, 50_000])),
      tag: [emoji(at, "a", 1900), { type: "Hashtag", name }],
      attachment: many(below(21), () => ({ type: pick(["Image", "Link"]), url, name })),
    };
  }
  return { text, post };
}

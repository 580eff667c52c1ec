// What the composer offers for a mention, a hashtag or an emoji that is being typed.
import { readFileSync } from "node:fs";
import { z } from "zod";
import { text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import type { Site } from "../frame/site.js";
import type { MemberVisit } from "../frame/visit.js";
import { nameOf, pictureOf } from "../ui/people.js";
import { json } from "./answers.js";

const MOST = 8;
const EMOJI_LIST = new URL("../../../../assets/emoji.txt", import.meta.url);

interface Suggestion {
  /** What is typed for the member. */
  value: string;
  label: string;
  detail?: string;
  image?: string;
}

/** The first of its words is its name. */
type Emoji = Suggestion & { words: string[] };

const query = z.object({ q: text.max(300).default("") });

export function suggestionRoutes({ members }: Site): void {
  members.get("/compose/suggestions", async (visit) => {
    const { q } = await readParams(visit.c, query);
    if (q.startsWith("@")) return json(visit, await people(visit, q.slice(1)));
    const suggest = q.startsWith(":") ? emoji : hashtags;
    return json(visit, { items: await suggest(visit, q.slice(1)) });
  });
}

/** Only accounts that are known here: a half-typed address asks no other server. */
async function people(
  { kith, me }: MemberVisit,
  text: string,
): Promise<{ items: Suggestion[]; whole: boolean }> {
  const { accounts } = await kith.search.find(me.accountId, {
    text,
    type: "accounts",
    limit: MOST,
  });
  const exact = text
    ? await kith.accounts.find(text, { deleted: true }).catch(() => undefined)
    : undefined;
  const exactFirst = accounts.toSorted(
    (a, b) => Number(b.id === exact?.id) - Number(a.id === exact?.id),
  );
  const items = exactFirst.map((account) => ({
    value: `@${account.local ? account.username : account.handle}`,
    label: nameOf(account),
    detail: `@${account.handle}`,
    image: pictureOf(account, "avatar", kith.media),
  }));
  return { items, whole: exact !== undefined || /@.+\.\w\w/.test(text) };
}

async function hashtags({ kith, me }: MemberVisit, text: string): Promise<Suggestion[]> {
  const { hashtags } = await kith.search.find(me.accountId, {
    text,
    type: "hashtags",
    limit: MOST,
  });
  return hashtags.map((name) => {
    // The capitals that were typed stay: they tell a screen reader where words begin.
    const start = text.toLowerCase();
    const value = `#${name.startsWith(start) ? text + name.slice(start.length) : name}`;
    return { value, label: value };
  });
}

let unicode: Emoji[] | undefined;

function unicodeEmoji(): Emoji[] {
  unicode ??= readFileSync(EMOJI_LIST, "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("//"))
    .map((line) => {
      const [value = "", ...words] = line.split(" ");
      return { value, label: value, detail: `:${words[0]}:`, words };
    });
  return unicode;
}

async function emoji({ kith }: MemberVisit, text: string): Promise<Suggestion[]> {
  const custom = (await kith.media.emojis.list()).map(({ shortcode, url }): Emoji => {
    const value = `:${shortcode}:`;
    return { value, label: value, image: url, words: [shortcode.toLowerCase()] };
  });
  const typed = text.toLowerCase();
  // Of names that begin alike, the shortest is the likeliest.
  const byLength = (list: Emoji[]): Emoji[] =>
    typed
      ? list.toSorted(({ words: [one = ""] }, { words: [other = ""] }) => one.length - other.length)
      : list;
  const all = [custom, unicodeEmoji()].flatMap(byLength);
  const bestFirst: ((words: string[]) => unknown)[] = [
    ([name]) => name === typed,
    ([name]) => name?.startsWith(typed),
    (words) => words.some((word) => `_${word}`.includes(`_${typed}`)),
    ([name]) => typed.length > 2 && name?.includes(typed),
  ];
  const found = new Set(bestFirst.flatMap((fits) => all.filter(({ words }) => fits(words))));
  // With nothing typed yet, the list is for browsing.
  return [...found].slice(0, typed ? MOST : 100).map(({ words: _, ...shown }) => shown);
}

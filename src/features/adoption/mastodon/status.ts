// A row of `statuses`, with all that other tables hold of it.
import type { Id } from "../../../base/ids.js";
import type { CustomEmoji } from "../../accounts/index.js";
import type { Scene } from "../context.js";
import type { Dated } from "../step.js";
import type { AttachmentRow } from "./attachment.js";
import { groupedBy } from "./database.js";
import type { Written } from "./emojis.js";
import { type Person, postUri } from "./people.js";

export interface StatusRow extends Dated {
  account_id: Id;
  uri: string | null;
  url: string | null;
  /** As typed by a member, and otherwise HTML. */
  text: string;
  spoiler_text: string;
  sensitive: boolean;
  visibility: number;
  language: string | null;
  edited_at: number | null;
  in_reply_to_id: Id | null;
  in_reply_to_account_id: Id | null;
  reblog_of_id: Id | null;
  application_id: Id | null;
  poll_id: Id | null;
  ordered_media_attachment_ids: Id[] | null;
  quote_approval_policy?: number;
}

export interface PollRow {
  id: Id;
  options: string[];
  cached_tallies: string[];
  multiple: boolean;
  hide_totals: boolean;
  expires_at: number | null;
  voters_count: string | null;
}

export interface QuoteRow extends Dated {
  status_id: Id;
  account_id: Id;
  quoted_status_id: Id | null;
  state: number;
  approval_uri: string | null;
  activity_uri: string | null;
  /** Its server does not ask for consent. */
  legacy: boolean;
}

export interface CardRow {
  url: string;
  posted_url: string | null;
  title: string;
  description: string;
  provider_name: string;
  author_name: string;
  language: string | null;
}

/** A post that another row refers to. */
export interface Cited {
  id: Id;
  uri: string;
  url: string;
  author: Person;
  visibility: number;
}

export interface Status extends StatusRow {
  author: Person;
  /** Those who are `silent` may read it, and are not named in it. */
  readers: { person: Person; silent: boolean }[];
  tags: string[];
  attachments: AttachmentRow[];
  poll?: PollRow;
  quote?: QuoteRow;
  quoted?: Cited;
  parent?: Cited;
  answered?: Person;
  card?: CardRow;
  app?: { name: string; website: string | null };
  counts?: Partial<Record<`${"replies" | "reblogs" | "favourites" | "quotes"}_count`, string>>;
  emojisIn(text: string): CustomEmoji[];
}

/** Those of the posts that are carried. */
export async function loadCited(
  { source, people, selection }: Scene,
  ids: (Id | null)[],
): Promise<Map<Id | null, Cited>> {
  const rows = await source.rows<
    Pick<StatusRow, "id" | "uri" | "url" | "account_id" | "visibility">
  >("select id, uri, url, account_id, visibility from statuses where id = any($1)", [
    [...new Set(ids)].filter(selection.has),
  ]);
  const authors = await people.load(rows.map(({ account_id }) => account_id));
  return new Map(
    rows.map((row) => {
      const author = authors.get(row.account_id) as Person;
      const uri = postUri(author, row);
      const url = author.local ? `${author.url}/${row.id}` : (row.url ?? uri);
      return [row.id, { id: row.id, uri, url, author, visibility: row.visibility }];
    }),
  );
}

/** `more` is what else is said in their names, and may have emoji. */
export async function loadStatuses(
  scene: Scene,
  rows: StatusRow[],
  more: Map<Id, string> = new Map(),
): Promise<Map<Id, Status>> {
  const { source, people, emojis } = scene;
  const ids = rows.map(({ id }) => id);
  const partsIn = async <Part>(
    from: string,
    columns = "*",
    order = "status_id",
  ): Promise<Map<Id, Part[]>> =>
    groupedBy(
      await source.rows<Part & { status_id: Id }>(
        `select ${columns} from ${from} where status_id = any($1) order by ${order}`,
        [ids],
      ),
      ({ status_id }) => status_id,
    );
  const byId = async <Row extends { id: Id }>(
    select: string,
    keys: (Id | null)[],
  ): Promise<Map<Id | null, Row>> =>
    new Map(
      (await source.rows<Row>(`${select} id = any($1)`, [[...new Set(keys)]])).map((row) => [
        row.id,
        row,
      ]),
    );

  const mentions = await partsIn<{ account_id: Id; silent: boolean }>(
    "mentions",
    "status_id, account_id, silent",
    "id",
  );
  const tags = await partsIn<{ name: string }>(
    "statuses_tags join tags on tags.id = tag_id",
    "status_id, coalesce(display_name, name) as name",
    "tag_id",
  );
  const attachments = await partsIn<AttachmentRow>("media_attachments", "*", "id");
  const counts = await partsIn<Status["counts"]>("status_stats");
  const quotes = source.has("quotes")
    ? await partsIn<QuoteRow>("quotes")
    : new Map<Id, QuoteRow[]>();
  const cards = await partsIn<CardRow>(
    "preview_cards_statuses s join preview_cards c on c.id = preview_card_id",
    "status_id, c.url, s.url as posted_url, title, description, provider_name, author_name, language",
  );
  const polls = await byId<PollRow>(
    "select * from polls where",
    rows.map(({ poll_id }) => poll_id),
  );
  const apps = await byId<{ id: Id; name: string; website: string | null }>(
    "select id, name, website from oauth_applications where",
    rows.map(({ application_id }) => application_id),
  );
  const hidesApp = await byId(
    `select * from (select account_id as id from users where settings ~ '"show_application": ?false') hiding where`,
    rows.map(({ account_id }) => account_id),
  );
  const cited = await loadCited(
    scene,
    rows.flatMap((row) => [row.in_reply_to_id, quotes.get(row.id)?.[0]?.quoted_status_id ?? null]),
  );
  const known = await people.load([
    ...rows.flatMap((row) => [row.account_id, row.in_reply_to_account_id]),
    ...[...mentions.values()].flat().map(({ account_id }) => account_id),
  ]);
  const authorOf = (row: StatusRow): Person => known.get(row.account_id) as Person;
  const written = (row: StatusRow): Written => ({
    domain: authorOf(row).domain,
    text: [row.text, row.spoiler_text, polls.get(row.poll_id)?.options, more.get(row.id)]
      .flat()
      .join("\n"),
  });
  const emojisOf = await emojis.load(rows.map(written));

  return new Map(
    rows.map((row) => {
      const [author, quote] = [authorOf(row), quotes.get(row.id)?.[0]];
      const parts = {
        author,
        readers: (mentions.get(row.id) ?? []).flatMap(({ account_id, silent }) => {
          const person = known.get(account_id);
          return person && !person.deleted ? { person, silent } : [];
        }),
        tags: (tags.get(row.id) ?? []).map(({ name }) => name),
        attachments: attachments.get(row.id) ?? [],
        poll: polls.get(row.poll_id),
        quote,
        quoted: cited.get(quote?.quoted_status_id ?? null),
        parent: cited.get(row.in_reply_to_id),
        answered: known.get(row.in_reply_to_account_id ?? ""),
        card: cards.get(row.id)?.[0],
        app: hidesApp.has(row.account_id) ? undefined : apps.get(row.application_id),
        counts: counts.get(row.id)?.[0],
        emojisIn: (text: string) => emojisOf({ domain: author.domain, text }),
      };
      return [row.id, Object.assign(row, parts)];
    }),
  );
}

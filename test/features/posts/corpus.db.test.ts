import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { authorOf } from "../../../src/activitypub/engine/documents.js";
import type { Document } from "../../../src/activitypub/engine/store.js";
import { normalize } from "../../../src/activitypub/vocabulary/normalize.js";
import { startServer } from "../../support/server.js";

const FOLDER = join(import.meta.dirname, "../../../../shared/corpus/fediverse");
const isAbsent = !existsSync(FOLDER);
if (isAbsent) console.warn("The corpus test was skipped: ../shared/corpus is absent.");

type Raw = ReturnType<typeof JSON.parse>;
const POST = /^(Note|Page|Article|Question|Event|Video|Audio|Image|ChatMessage)$/;

test.skipIf(isAbsent)("every real actor and post becomes an entity, with no request", async () => {
  const requested: string[] = [];
  const request = async ({ url }: { url: string }) => {
    requested.push(url);
    throw new Error("This test has no network");
  };
  const server = await startServer({ network: { request, close: async () => {} } });
  const { engine, store } = server.federation;
  const save = (document: Document) =>
    store.transaction(document.id, async (writer) => {
      const [previous] = await writer.get([document.id]);
      await engine.steps.save({ store: writer, document, previous });
    });
  const documents: Raw[] = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => normalize(JSON.parse(readFileSync(join(FOLDER, name), "utf8"))))
    .flatMap((document: Raw) => [document, document.object ?? {}]);

  const actors = documents.filter(({ inbox }) => inbox);
  for (const actor of actors) {
    await save(actor);
    const account = await server.accounts.find(actor.id);
    expect((await server.request("GET", `/api/v1/accounts/${account?.id}`)).body).toMatchObject({
      uri: actor.id,
      display_name: actor.suspended ? "" : (actor.name?.trim() ?? ""),
      group: actor.type === "Group",
      avatar: expect.stringContaining(server.url),
    });
  }

  const isVote = ({ name, content, inReplyTo }: Raw) => name && inReplyTo && !content;
  const posts = documents.filter(
    (each) => each.id && POST.test(each.type) && authorOf(each) && !isVote(each),
  );
  for (const post of posts) {
    const id = String(authorOf(post));
    if (!(await server.accounts.find(id))) await save({ id, type: "Person", inbox: `${id}/inbox` });
    await save(post);
    const author = await server.accounts.find(id);
    const stored = await server.posts.find(author?.id ?? null, post.id);
    expect(stored, post.id).toBeDefined();
    if (stored?.visibility === "private" || stored?.visibility === "direct") continue;
    const { body } = await server.request("GET", `/api/v1/statuses/${stored?.id}`);
    expect(body).toMatchObject({ uri: post.id, account: { uri: id } });
    expect(body.content.length + body.media_attachments.length, post.id).toBeGreaterThan(0);
    expect(body.poll !== null, post.id).toBe(post.type === "Question");
  }
  expect(actors.length).toBeGreaterThan(40);
  expect(posts.length).toBeGreaterThan(60);
  expect(requested).toEqual([]);
});

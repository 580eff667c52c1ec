// Writes a member's archive as Mastodon does, as fast as it is read and no faster.

import { type PassThrough, Readable } from "node:stream";
import yazl from "yazl";
import type { Json, JsonObject } from "../../../base/json.js";
import type { Account } from "../../accounts/index.js";
import type { ImportsDeps } from "../context.js";
import { type AddFile, actorOf, markedBy, outboxOf } from "./exported.js";
import { ACTOR, BOOKMARKS, LIKES, OUTBOX, PINS } from "./names.js";

const LOST = "missing-files.txt";

type Content = () => AsyncIterable<string | Uint8Array>;

export async function* writeArchive(deps: ImportsDeps, account: Account): AsyncGenerator<Buffer> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as PassThrough;
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  let current: Readable | undefined;

  function add(name: string, content: Content, compress = true): void {
    zip.addReadStreamLazy(name, { compress }, (take) => {
      current = Readable.from(content(), { objectMode: false }).on("error", fail);
      take(null, current);
    });
  }
  const { storage } = deps.media;
  const files: [name: string, key: string][] = [];
  const addFile: AddFile = (name, key) => void files.push([name, key]);

  async function addFiles(): Promise<void> {
    const lost: string[] = [];
    for (const [name, key] of files) {
      const content: Content = async function* () {
        // One that is deleted meanwhile is left empty, which an import takes for missing.
        yield* (await storage.read(key)) ?? [];
      };
      if ((await storage.sizeOf(key)) === undefined) lost.push(name);
      else add(name, content, false);
    }
    if (lost.length === 0) return;
    deps.log.warn(
      { account: account.handle, files: lost.length },
      `Storage has lost files. The archive lists them in ${LOST}`,
    );
    add(LOST, async function* () {
      yield `The server has lost these files, so they are not in this archive:\n${lost.join("\n")}\n`;
    });
  }

  const actor = await actorOf(deps, account, addFile);
  add(ACTOR, async function* () {
    yield JSON.stringify(actor);
  });
  const context = { "@context": actor["@context"] };
  add(LIKES, () => collection(LIKES, context, markedBy(deps, account, "favourites")));
  add(BOOKMARKS, () => collection(BOOKMARKS, context, markedBy(deps, account, "bookmarks")));
  add(PINS, () => collection(PINS, context, markedBy(deps, account, "pins")));
  add(OUTBOX, async function* () {
    yield* collection(OUTBOX, context, outboxOf(deps, account, addFile));
    // Only now are all its files known.
    await addFiles();
    zip.end();
  });
  try {
    yield* output;
  } finally {
    current?.destroy();
  }
}

async function* collection(
  id: string,
  context: JsonObject,
  pages: AsyncIterable<Json[]>,
): AsyncGenerator<string> {
  const head = JSON.stringify({ ...context, id, type: "OrderedCollection" }).slice(0, -1);
  yield `${head},"orderedItems":[`;
  let total = 0;
  for await (const items of pages) {
    yield items.map((item) => (total++ > 0 ? "," : "") + JSON.stringify(item)).join("");
  }
  yield `],"totalItems":${total}}`;
}

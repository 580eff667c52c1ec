import type { Context, Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import type { Json } from "../../../base/json.js";
import type { FilterChange } from "../../../features/timelines/index.js";
import { flag, id, integer, list, pathId, text } from "../../requests/fields.js";
import { isBlank, readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import {
  filterEntity,
  filteredPostEntity,
  filterV1Entity,
  keywordEntity,
} from "../entities/filter.js";

const scopeParams = z.object({
  context: list(
    z.enum(
      ["home", "notifications", "public", "thread", "account"],
      "must be home, notifications, public, thread or account",
    ),
  ).optional(),
  // Sent blank, it takes the expiry away.
  expires_in: z.preprocess((value) => (isBlank(value) ? 0 : value), integer).optional(),
});
const keywordParams = z.object({ keyword: text.optional(), whole_word: flag });
const filterParams = scopeParams.extend({
  title: text.optional(),
  filter_action: z.enum(["warn", "hide", "blur"], "must be warn, hide or blur").optional(),
  keywords_attributes: list(keywordParams.extend({ id: id.optional(), _destroy: flag })).optional(),
});
const v1Params = scopeParams.extend({
  phrase: text.optional(),
  irreversible: flag,
  whole_word: flag,
});
const newV1Params = v1Params.extend({ phrase: text.trim().min(1, "must not be blank") });
const statusParams = z.object({ status_id: id });

async function readFilter(c: Context): Promise<FilterChange> {
  const params = await readParams(c, filterParams);
  return {
    title: params.title,
    contexts: params.context,
    action: params.filter_action,
    expiresIn: params.expires_in,
    keywords: params.keywords_attributes?.map(({ id, keyword, whole_word, _destroy }) => ({
      id,
      keyword,
      wholeWord: whole_word,
      remove: _destroy,
    })),
  };
}

function fromV1({ context, expires_in, irreversible }: z.output<typeof v1Params>): FilterChange {
  const action = irreversible ? "hide" : "warn";
  return {
    contexts: context,
    expiresIn: expires_in,
    action: irreversible === undefined ? undefined : action,
  };
}

export function filterRoutes(
  app: Hono,
  { guard, timelines: { filters } }: Deps<"guard" | "timelines">,
): void {
  /** A handler that returns nothing answers with an empty object. */
  function route(
    method: "GET" | "POST" | "PUT" | "DELETE",
    path: string,
    handle: (ownerId: Id, c: Context) => Promise<Json> | Promise<void>,
  ): void {
    app.on(method === "PUT" ? ["PUT", "PATCH"] : [method], `/api/${path}`, async (c) => {
      const { accountId } = await guard.user(
        c,
        method === "GET" ? "read:filters" : "write:filters",
      );
      return Response.json((await handle(accountId, c)) ?? {});
    });
  }

  route("GET", "v2/filters/keywords/:id", async (ownerId, c) =>
    keywordEntity((await filters.keyword(ownerId, pathId(c))).entry),
  );
  route("PUT", "v2/filters/keywords/:id", async (ownerId, c) => {
    const { keyword, whole_word: wholeWord } = await readParams(c, keywordParams);
    return keywordEntity(
      (await filters.changeKeyword(ownerId, pathId(c), { keyword, wholeWord })).entry,
    );
  });
  for (const path of ["v2/filters/keywords/:id", "v1/filters/:id"]) {
    route("DELETE", path, (ownerId, c) => filters.removeEntry(ownerId, "keywords", pathId(c)));
  }
  route("GET", "v2/filters/statuses/:id", async (ownerId, c) =>
    filteredPostEntity((await filters.post(ownerId, pathId(c))).entry),
  );
  route("DELETE", "v2/filters/statuses/:id", (ownerId, c) =>
    filters.removeEntry(ownerId, "posts", pathId(c)),
  );

  route("GET", "v2/filters", async (ownerId) => (await filters.all(ownerId)).map(filterEntity));
  route("POST", "v2/filters", async (ownerId, c) =>
    filterEntity(await filters.create(ownerId, await readFilter(c))),
  );
  route("GET", "v2/filters/:id", async (ownerId, c) =>
    filterEntity(await filters.get(ownerId, pathId(c))),
  );
  route("PUT", "v2/filters/:id", async (ownerId, c) =>
    filterEntity(await filters.update(ownerId, pathId(c), await readFilter(c))),
  );
  route("DELETE", "v2/filters/:id", (ownerId, c) => filters.delete(ownerId, pathId(c)));

  route("GET", "v2/filters/:id/keywords", async (ownerId, c) =>
    (await filters.get(ownerId, pathId(c))).keywords.map(keywordEntity),
  );
  route("POST", "v2/filters/:id/keywords", async (ownerId, c) => {
    const { keyword, whole_word: wholeWord } = await readParams(c, keywordParams);
    return keywordEntity(await filters.addKeyword(ownerId, pathId(c), { keyword, wholeWord }));
  });
  route("GET", "v2/filters/:id/statuses", async (ownerId, c) =>
    (await filters.get(ownerId, pathId(c))).posts.map(filteredPostEntity),
  );
  route("POST", "v2/filters/:id/statuses", async (ownerId, c) => {
    const { status_id } = await readParams(c, statusParams);
    return filteredPostEntity(await filters.addPost(ownerId, pathId(c), status_id));
  });

  route("GET", "v1/filters", async (ownerId) =>
    (await filters.all(ownerId)).flatMap((filter) =>
      filter.keywords.map((each) => filterV1Entity(filter, each)),
    ),
  );
  route("GET", "v1/filters/:id", async (ownerId, c) => {
    const { filter, entry } = await filters.keyword(ownerId, pathId(c));
    return filterV1Entity(filter, entry);
  });
  route("POST", "v1/filters", async (ownerId, c) => {
    const params = await readParams(c, newV1Params);
    const keywords = [{ keyword: params.phrase, wholeWord: params.whole_word ?? true }];
    const filter = await filters.create(ownerId, {
      ...fromV1(params),
      title: params.phrase,
      keywords,
    });
    return filter.keywords.map((each) => filterV1Entity(filter, each))[0] ?? null;
  });
  route("PUT", "v1/filters/:id", async (ownerId, c) => {
    const params = await readParams(c, v1Params);
    const keyword = { keyword: params.phrase, wholeWord: params.whole_word };
    const { filter, entry } = await filters.changeKeyword(
      ownerId,
      pathId(c),
      keyword,
      fromV1(params),
    );
    return filterV1Entity(filter, entry);
  });
}

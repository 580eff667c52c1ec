export async function reading(scene) {
  for (const part of [timelines, lists, hashtags, filters]) await part(scene);
}

async function timelines({ visitor, ann, ben, cat, first }) {
  await ann.until(2, "GET v1/conversations");
  await cat.pages("GET v1/timelines/home?limit=2");
  await ann("GET v1/timelines/home?limit=40");
  await ann.shared("GET v1/timelines/public?local=true&limit=1");
  const profile = `GET v1/accounts/${ben.id}/statuses`;
  await ann.pages(`${profile}?limit=2`);
  await visitor(profile);
  for (const query of [
    "exclude_direct=true",
    "exclude_replies=1",
    "pinned=true",
    "limit=1000",
    "limit=0",
    "limit=-1",
    "max_id=x",
    `min_id=${first.id}&limit=1`,
    `since_id=${first.id}&limit=1`,
  ])
    await ann(`${profile}?${query}`);
  await ben(`GET v1/accounts/${ann.id}/statuses?exclude_reblogs=true`);

  await ann.pages("GET v1/conversations?limit=1");
  const [conversation] = await ann("GET v1/conversations");
  for (const verb of ["read", "unread"])
    await ann(`POST v1/conversations/${conversation?.id}/${verb}`);
  await ann(`DELETE v1/conversations/${conversation?.id}`);

  await ann("GET v1/markers?timeline[]=home");
  await ann("POST v1/markers", { home: { last_read_id: first.id } });
  await ann("GET v1/markers?timeline[]=home&timeline[]=notifications");
}

async function lists({ ann, ben, cat, dan }) {
  const { id } = await ann("POST v1/lists", { title: "Bakers", replies_policy: "none" });
  const path = `v1/lists/${id}`;
  await ann("POST v1/lists", { title: "" });
  await ann(`GET v1/timelines/list/${id}`);
  await ann(`PUT ${path}`, { title: "Cooks", exclusive: true });
  for (const account_ids of [[ben.id, cat.id], [ben.id], [dan.id]])
    await ann(`POST ${path}/accounts`, { account_ids });
  await ann.pages(`GET ${path}/accounts?limit=1`);
  await ann.shared(`GET ${path}/accounts?limit=0`);
  await ann(`GET v1/accounts/${ben.id}/lists`);
  await ann(`DELETE ${path}/accounts?account_ids[]=${ben.id}`);
  await ann("GET v1/lists");
  await ben(`GET ${path}`);
  await ann(`DELETE ${path}`);
}

async function hashtags({ visitor, ben, dan, word }) {
  await visitor.pages(`GET v1/timelines/tag/${word}?limit=1`);
  for (const query of [`all[]=b${word}`, `none[]=b${word}`, "remote=true", "only_media=true"])
    await dan(`GET v1/timelines/tag/${word}?${query}`);
  await visitor(`GET v1/accounts/${ben.id}/statuses?tagged=b${word}`);
  await visitor(`GET v1/tags/${word}`);
  await visitor("GET v1/tags/no-tag");
  for (const name of [word, `b${word}`]) await dan(`POST v1/tags/${name}/follow`);
  await dan.pages("GET v1/followed_tags?limit=1");
  await dan(`POST v1/tags/${word}/unfollow`);

  const { id } = await ben("POST v1/featured_tags", { name: word });
  await ben("POST v1/featured_tags", { name: "no tag" });
  await ben("POST v1/featured_tags", {});
  await ben(`GET v2/search?q=${word}&type=hashtags`);
  for (const path of [
    "featured_tags",
    "featured_tags/suggestions",
    `accounts/${ben.id}/featured_tags`,
  ])
    await ben(`GET v1/${path}`);
  await ben(`DELETE v1/featured_tags/${id}`);
}

async function filters({ ann, first }) {
  const keywords_attributes = [{ keyword: "rye" }];
  const { id } = await ann("POST v2/filters", {
    title: "Rye",
    context: ["home"],
    expires_in: 600,
    keywords_attributes,
  });
  const path = `v2/filters/${id}`;
  await ann("POST v2/filters", { title: "Nowhere" });
  await ann(`PUT ${path}`, { filter_action: "hide", expires_in: "" });
  const keyword = await ann(`POST ${path}/keywords`, { keyword: "oats", whole_word: false });
  const status = await ann(`POST ${path}/statuses`, { status_id: first.id });
  await ann(`PUT v2/filters/keywords/${keyword.id}`, { keyword: "barley" });
  await ann(`GET v1/statuses/${first.id}`);
  for (const entry of [`keywords/${keyword.id}`, `statuses/${status.id}`])
    for (const method of ["GET", "DELETE"]) await ann(`${method} v2/filters/${entry}`);
  for (const each of ["v2/filters", "v1/filters", `${path}/keywords`, `${path}/statuses`])
    await ann(`GET ${each}`);
  await ann(`DELETE ${path}`);

  const old = await ann("POST v1/filters", { phrase: "spelt", context: ["public"] });
  await ann(`PUT v1/filters/${old.id}`, { phrase: "emmer", context: ["home"], irreversible: true });
  for (const method of ["GET", "DELETE"]) await ann(`${method} v1/filters/${old.id}`);
}

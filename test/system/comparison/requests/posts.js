import { picture } from "../../interop/samples.js";

async function upload(member) {
  const form = new FormData();
  form.set("file", await picture());
  form.set("description", "Teal");
  return member("POST v2/media", form);
}

/** Leaves Ben's `first` post, which Ann has answered, favourited, boosted and bookmarked. */
export async function posts(scene) {
  const { visitor, ann, ben, cat, word } = scene;
  let number = 0;
  const say = (who, status, more) =>
    who("POST v1/statuses", {
      status,
      spoiler_text: `${++number}`,
      language: "en",
      visibility: "public",
      ...more,
    });

  const first = await say(ben, `Rye #${word}`);
  const second = await say(ben, `Wheat #${word} #b${word}`);
  const hidden = await say(ben, "Ours", { visibility: "private" });
  const reply = await say(ann, `@${ben.username} Yes`, { in_reply_to_id: first.id });
  for (const who of [ben, cat]) await say(who, `@${ann.username} Hush`, { visibility: "direct" });
  scene.first = first;

  await ann("POST v1/statuses", {});
  await say(ann, "x".repeat(501));
  for (const more of [
    { visibility: "secret" },
    { in_reply_to_id: "1" },
    { media_ids: ["1"] },
    { poll: { options: ["a"], expires_in: 600 } },
    { allowed_mentions: [cat.id] },
    { quote_approval_policy: "nonsense" },
  ])
    await say(ann, `@${ben.username} No`, more);

  await ann(`GET v1/statuses/${reply.id}/context`);
  for (const path of ["", "/", "/context", "/history", "/source"]) {
    await ben(`GET v1/statuses/${second.id}${path}`);
    await visitor(`GET v1/statuses/${hidden.id}${path}`);
  }
  await visitor(`GET v1/statuses/${first.id}/context`);
  await ann(`GET v1/statuses?id[]=${first.id}&id[]=1`);
  await ann("GET v1/statuses/nonsense");

  for (const verb of ["favourite", "reblog", "bookmark"]) {
    for (const { id } of [first, second]) await ann(`POST v1/statuses/${id}/${verb}`);
    await cat(`POST v1/statuses/${first.id}/${verb}`);
  }
  for (const list of ["favourited_by", "reblogged_by"])
    await ben.pages(`GET v1/statuses/${first.id}/${list}?limit=1`);
  for (const list of ["favourites", "bookmarks"]) await ann.pages(`GET v1/${list}?limit=1`);
  // Mastodon takes these back in the background, so its counts lag.
  for (const verb of ["unfavourite", "unreblog", "unbookmark"])
    await cat.shared(`POST v1/statuses/${first.id}/${verb}`);
  await ann(`POST v1/statuses/${hidden.id}/reblog`);
  await ann(`POST v1/statuses/${first.id}/pin`);
  for (const verb of ["pin", "unpin", "pin", "mute", "unmute"])
    await ben(`POST v1/statuses/${second.id}/${verb}`);
  await ann(`PUT v1/statuses/${first.id}`, { status: "Mine" });
  await ann(`DELETE v1/statuses/${first.id}`);

  const { poll } = await say(cat, "Which?", { poll: { options: ["a", "b"], expires_in: 600 } });
  for (const choices of [[5], [0, 1], [1], [1]])
    await ben(`POST v1/polls/${poll?.id}/votes`, { choices });
  await cat(`POST v1/polls/${poll?.id}/votes`, { choices: [0] });
  await visitor(`GET v1/polls/${poll?.id}`);

  const { dan } = scene;
  const media = await upload(dan);
  await dan(`PUT v1/media/${media.id}`, { description: "Green", focus: "0.5,0.5" });
  await dan(`GET v1/media/${media.id}`);
  await ann(`GET v1/media/${media.id}`);
  await dan("POST v2/media", {});
  const shown = await say(dan, "Look", { media_ids: [media.id] });
  await dan(`DELETE v1/media/${media.id}`);
  await dan(`PUT v1/statuses/${shown.id}`, {
    status: "See",
    sensitive: true,
    media_ids: [media.id],
    media_attributes: [{ id: media.id, description: "Blue" }],
  });
  await dan(`GET v1/statuses/${shown.id}/history`);
  await dan(`GET v1/accounts/${dan.id}/statuses?only_media=true`);
  await dan(`PUT v1/statuses/${shown.id}`, { status: "Again" });
  await dan.shared(`DELETE v1/statuses/${shown.id}?delete_media=true`);
  await dan(`GET v1/statuses/${shown.id}`);
  await dan(`DELETE v1/media/${(await upload(dan)).id}`);
}

export async function quotes({ visitor, ann, ben, cat }) {
  const say = (who, more) =>
    who("POST v1/statuses", { status: "Spelt", language: "en", visibility: "public", ...more });
  const open = await say(ben, { quote_approval_policy: "public" });
  const closed = await say(ben, { quote_approval_policy: "nobody" });
  const quote = await say(ann, { quoted_status_id: open.id });
  await say(cat, { quoted_status_id: quote.id, status: "" });
  await say(ann, { quoted_status_id: closed.id });
  await say(ann, { quoted_status_id: open.id, visibility: "direct" });
  for (const who of [ben, visitor]) await who(`GET v1/statuses/${open.id}/quotes`);
  for (const who of [ann, ben])
    await who(`PUT v1/statuses/${closed.id}/interaction_policy`, {
      quote_approval_policy: "followers",
    });
  for (const who of [cat, ben]) await who(`POST v1/statuses/${open.id}/quotes/${quote.id}/revoke`);
  await ann(`GET v1/statuses/${quote.id}`);
}

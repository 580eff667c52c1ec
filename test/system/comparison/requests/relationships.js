/** Leaves Ann and Ben following each other, and Ann following Cat. */
export async function relationships({ visitor, ann, ben, cat, dan, word }) {
  const act = (who, verb, whom, params) => who(`POST v1/accounts/${whom.id}/${verb}`, params);
  await act(ann, "follow", ben, { reblogs: false, notify: true, languages: ["en"] });
  await act(ann, "follow", ben, { reblogs: true, notify: false, languages: [] });
  await act(ann, "follow", cat);
  await act(ben, "follow", ann);
  await act(cat, "follow", ben);
  for (const verb of ["follow", "unfollow", "block", "mute"]) await act(ann, verb, ann);
  await ann("POST v1/accounts/1/follow");
  await ann.pages(`GET v1/accounts/${ann.id}/following?limit=1`);
  await visitor.pages(`GET v1/accounts/${ben.id}/followers?limit=1`);
  await ann(`GET v1/accounts/familiar_followers?id[]=${ben.id}`);

  await act(ann, "note", ben, { comment: "Bakes" });
  await act(ann, "endorse", ben);
  await act(ann, "pin", cat);
  await act(ann, "endorse", dan);
  await ann.pages("GET v1/endorsements?limit=1");
  await ann(`GET v1/accounts/${ann.id}/endorsements`);
  await act(ann, "unendorse", ben);
  await ann(`GET v1/accounts/relationships?id[]=${ben.id}&id[]=1`);
  await ann("GET v1/accounts/relationships");

  await dan("PATCH v1/accounts/update_credentials", { locked: true });
  for (const who of [ben, cat]) await act(who, "follow", dan);
  await dan.pages("GET v1/follow_requests?limit=1");
  await dan(`POST v1/follow_requests/${ben.id}/authorize`);
  await dan(`POST v1/follow_requests/${cat.id}/reject`);
  await dan(`POST v1/follow_requests/${cat.id}/reject`);
  await act(dan, "remove_from_followers", ben);

  for (const [verb, params] of Object.entries({
    mute: { duration: 600, notifications: false },
    block: {},
  })) {
    for (const whom of [ben, cat]) await act(dan, verb, whom, params);
    await dan.pages(`GET v1/${verb}s?limit=1`);
    await act(cat, "follow", dan);
    for (const whom of [ben, cat]) await act(dan, `un${verb}`, whom);
  }

  for (const domain of [`a.${word}.test`, `b.${word}.test`, "not a domain"])
    await dan("POST v1/domain_blocks", { domain });
  await dan.pages("GET v1/domain_blocks?limit=1");
  await dan("GET v1/domain_blocks/preview?domain=nowhere.test");
  await dan("DELETE v1/domain_blocks?domain=nowhere.test");
}

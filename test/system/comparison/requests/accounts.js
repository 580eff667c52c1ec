export async function accounts({ visitor, ann, ben, dan }) {
  const update = (params) => dan("PATCH v1/accounts/update_credentials", params);
  await update({ note: "Bakes", bot: true, fields_attributes: [{ name: "Likes", value: "Rye" }] });
  await update({
    source: { privacy: "unlisted", sensitive: true, language: "de", quote_policy: "nobody" },
  });
  await update({ display_name: "x".repeat(100) });
  await dan("GET v1/preferences");
  await dan("GET v1/accounts/verify_credentials/");
  await dan("DELETE v1/profile/avatar");
  await update({ avatar_description: "A loaf" });
  await dan("GET v1/profile");
  await dan("PUT v1/profile", {
    note: "Bakes more",
    header_description: "A field",
    show_media: true,
  });
  for (const action of ["feature", "unfeature"]) await dan.shared(`POST v1/tags/crust/${action}`);
  await dan("GET v1/emails/check_confirmation");
  await dan("POST v1/emails/confirmations");
  await dan("POST v1/accounts", { username: "nobody_at_all" });
  await update({ attribution_domains: ["example.test"] });

  for (const path of [
    `/${ben.id}`,
    "/1",
    `?id[]=${ben.id}&id[]=1`,
    `/lookup?acct=${ben.username}`,
    "/lookup?acct=nobody_at_all",
    "/lookup",
  ])
    await visitor(`GET v1/accounts${path}`);
  await ann(`GET v1/accounts/search?q=${ben.username}&limit=1`);
  await ann("GET v1/accounts/search");
  await ann(`GET v2/search?q=${ben.username}&type=accounts&limit=1`);
  for (const query of ["", "?q=", "?q=nothing&type=nonsense"]) await ann(`GET v2/search${query}`);
  for (const query of ["resolve=true", "offset=1"])
    await visitor(`GET v2/search?q=nothing&${query}`);
}

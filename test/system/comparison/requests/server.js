export async function server({ as, visitor, ann }) {
  for (const path of ["v1/instance", "v1/instance/", "v2/instance", "v1/custom_emojis"])
    await visitor.shared(`GET ${path}`);
  for (const path of ["peers", "rules", "extended_description", "translation_languages"])
    await visitor.shared(`GET v1/instance/${path}`);
  for (const path of [
    "trends/tags",
    "trends/links",
    "trends/statuses",
    "announcements",
    "suggestions",
    "scheduled_statuses",
  ]) {
    await visitor.shared(`GET v1/${path}`);
    await ann.shared(`GET v1/${path}`);
  }
  for (const path of [
    "languages",
    "activity",
    "privacy_policy",
    "domain_blocks",
    "terms_of_service",
    "terms_of_service/2020-01-01",
  ])
    await visitor.shared(`GET v1/instance/${path}`);
  for (const query of ["", "?q=nowhere"]) await visitor(`GET v1/peers/search${query}`);
  await ann("POST v1/announcements/1/dismiss");
  for (const method of ["PUT", "DELETE"]) await ann(`${method} v1/announcements/1/reactions/x`);
  await ann.shared("GET v2/suggestions");
  await visitor.shared("GET /.well-known/oauth-authorization-server");

  const details = { client_name: "App", redirect_uris: "app://done", scopes: "read" };
  const { client_id, client_secret } = await visitor("POST v1/apps", details);
  await visitor("POST v1/apps", { client_name: "App" });
  await visitor("POST v1/apps", { ...details, scopes: "nonsense" });
  const grant = { client_id, client_secret, grant_type: "client_credentials" };
  for (const wrong of [{ client_secret: "x" }, { scope: "write" }, { grant_type: "password" }])
    await visitor("POST /oauth/token", { ...grant, ...wrong });
  await visitor("POST /oauth/token", {
    ...grant,
    grant_type: "authorization_code",
    code: "x",
    redirect_uri: "app://done",
  });
  const { access_token: token } = await visitor("POST /oauth/token/", grant);
  const app = as(token);
  await app("GET v1/apps/verify_credentials");
  await app("GET v1/timelines/home");
  await app("POST v1/statuses", { status: "No" });
  await visitor("POST /oauth/revoke", { client_id, client_secret, token });
  await app("GET v1/apps/verify_credentials");
  await app("GET v1/accounts/verify_credentials");
  await visitor("GET v1/timelines/home");
}

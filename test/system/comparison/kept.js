/** Differences from Mastodon that are meant. docs/api.md lists each of them. */
const KEPT = [
  // What Kith lacks.
  /the length of \w+\.feature_approval\.automatic is 0,/,
  /\.(collection_limit|collections|userinfo_endpoint|service_documentation) is absent,/,

  // Fields.
  /Status\.application is absent,/,
  /Status\.url is null, and a string/,
  /source\.language is a string, and null/,
  /body(\[\])?\.languages is null, and a list/,
  /body\.rule_ids is a list, and null/,
  /body\.(details|existing_domain_block) is absent,/,

  /\.application_id is (a string|null), and a number/,
  /Status\.language is null, and a string/,
  /admin\/trends\/statuses.*: Status\.\w+ is absent,/,

  // Errors.
  /^(GET v2\/search|POST v1\/(featured_tags|push\/subscription)): the status is 422, and 400/,
  /^GET v1\/(tags\/no-tag|accounts\/lookup): the status is 422, and 404/,
  /^GET (v1\/accounts\/search|.*(limit=-1|max_id=x|type=nonsense)): the status is 422, and 200/,
  /expand_accounts=nonsense: the status is 422, and 400/,
  /^GET v1\/statuses\/:id\/source: the status is 401, and 404/,
  /^GET (v1\/announcements|v2\/search\?q=|.*\?limit=0): the status is 200,/,
  /^POST v1\/lists\/:id\/accounts account_ids: the status is 200, and 422/,

  /^PUT v1\/statuses\/:id\/interaction_policy.*: the status is 404, and 403/,
  /instance\/domain_blocks 404: not JSON/,
  // Behaviour.
  /^GET v[12]\/(timelines|notifications).*: Link is prev by min_id, and next by max_id and prev/,
  /^GET v1\/timelines\/home\?limit=40: the length of body/,
  /^PUT v1\/statuses\/:id status: (the length of Status\.media_attachments|Status\.sensitive)/,
  /^PUT v1\/push\/subscription data: body\.policy is "none", and "all"/,
];

export const isKept = (line) => KEPT.some((pattern) => pattern.test(line));

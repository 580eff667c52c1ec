export async function moderation({ admin, ann, ben, cat, first, word }) {
  const about = { account_id: ben.id, comment: "Spam" };
  const { id } = await ann("POST v1/reports", {
    ...about,
    status_ids: [first.id],
    category: "spam",
  });
  for (const wrong of [{ account_id: "1" }, { status_ids: ["1"] }, { rule_ids: ["1"] }])
    await ann("POST v1/reports", { ...about, ...wrong });
  await ann("GET v1/admin/reports");
  await admin(`GET v1/admin/reports?target_account_id=${ben.id}`);
  await admin(`GET v1/admin/reports/${id}`);
  for (const verb of ["resolve", "reopen"])
    await admin.shared(`POST v1/admin/reports/${id}/${verb}`);

  const account = `v1/admin/accounts/${cat.id}`;
  const named = `admin/accounts?username=${cat.username}`;
  for (const [type, undo] of Object.entries({ silence: "unsilence", suspend: "unsuspend" })) {
    await admin(`POST ${account}/action`, { type, send_email_notification: false });
    for (const path of [account, `v1/${named}`, `v2/${named}`]) await admin(`GET ${path}`);
    await ann(`GET v1/accounts/${cat.id}`);
    await admin(`POST ${account}/${undo}`);
  }
  await admin(`POST ${account}/action`, { type: "nonsense" });
  await admin("GET v2/admin/accounts?email=nobody@example.test");

  const domain = `${word}.test`;
  const block = await admin("POST v1/admin/domain_blocks", { domain, reject_media: true });
  await admin("POST v1/admin/domain_blocks", { domain });
  await admin(`PUT v1/admin/domain_blocks/${block.id}`, {
    severity: "noop",
    public_comment: "Loud",
  });
  const allow = await admin("POST v1/admin/domain_allows", { domain });
  for (const [kind, rule] of Object.entries({ domain_blocks: block, domain_allows: allow })) {
    await admin(`GET v1/admin/${kind}?limit=1`);
    for (const method of ["GET", "DELETE", "GET"])
      await admin(`${method} v1/admin/${kind}/${rule.id}`);
  }
}

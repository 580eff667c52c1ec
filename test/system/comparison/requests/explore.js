/** Cards and trends take links and time, so only their routes' edges are compared. */
export async function explore({ visitor, admin, ann, ben, word }) {
  for (const query of ["", "?order=new&local=true", "?limit=1&offset=1"])
    await visitor.shared(`GET v1/directory${query}`);
  await ann.shared("GET v1/directory?local=true");
  await ann.shared("GET v1/trends?limit=1&offset=1");
  await ann.shared("GET v2/suggestions?limit=1");
  await ann(`DELETE v1/suggestions/${ben.id}`);
  await visitor(`DELETE v1/suggestions/${ben.id}`);
  await ann("GET v1/timelines/link?url=https://nowhere.invalid/");

  for (const visibility of ["public", "private"]) {
    const { url } = await ann("POST v1/statuses", { status: `Embedded ${word}`, visibility });
    await visitor(`GET /api/oembed?maxwidth=300&url=${encodeURIComponent(url)}`);
  }

  for (const name of ["tags", "statuses", "links", "links/publishers"])
    await admin.shared(`GET v1/admin/trends/${name}`);
  await admin("POST v1/admin/trends/links/0/reject");
  const { id } = await ben("POST v1/statuses", { status: `Reviewed ${word}` });
  for (const verb of ["reject", "approve"]) {
    await admin(`POST v1/admin/trends/statuses/${id}/${verb}`);
    await ann(`POST v1/admin/trends/statuses/${id}/${verb}`);
  }
}

const HOUR = 3_600_000;
const inHours = (hours) => new Date(Date.now() + hours * HOUR).toISOString();

export async function scheduling({ ann, ben }) {
  const draft = { status: "Later", visibility: "unlisted", sensitive: false, language: "en" };
  const { id } = await ann("POST v1/statuses", { ...draft, scheduled_at: inHours(1) });
  await ann("POST v1/statuses", { ...draft, scheduled_at: inHours(0.02) });
  await ann("POST v1/statuses", { ...draft, scheduled_at: "nonsense" });
  const path = `v1/scheduled_statuses/${id}`;
  await ann("GET v1/scheduled_statuses");
  await ann(`GET ${path}`);
  await ben(`GET ${path}`);
  for (const hours of [2, -1]) await ann(`PUT ${path}`, { scheduled_at: inHours(hours) });
  await ann(`DELETE ${path}`);
  await ann(`DELETE ${path}`);
}

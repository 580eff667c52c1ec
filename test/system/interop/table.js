const COLUMNS = ["Kith → peer", "Peer → Kith"];

/** The report in Markdown. Each row is a scenario's two cells, Kith's first. */
export function report(rows, servers) {
  const line = (...columns) => `| ${columns.join(" | ")} |`;
  const details = (verdict) =>
    rows.flatMap((row) =>
      row.flatMap(({ scenario, result }, column) =>
        result.verdict === verdict
          ? `- **${verdict}** \`${scenario.name}\`, ${COLUMNS[column]}: ${oneLine(result.detail)}`
          : [],
      ),
    );
  const verdicts = rows.flat().map(({ result }) => result.verdict);
  const totals = ["passes", "told", "fails", "n/a"].map(
    (verdict) => `${verdict}: ${verdicts.filter((each) => each === verdict).length}`,
  );
  return [
    servers.map(({ label, version, origin, note }) =>
      `- ${label}: ${version}, at ${origin}. ${note ?? ""}`.trim(),
    ),
    [
      line("Scenario", "What must hold", ...COLUMNS),
      line("---", "---", "---", "---"),
      ...rows.map((row) => {
        const { name, title } = row[0].scenario;
        return line(`\`${name}\``, title, ...row.map(({ result }) => result.verdict));
      }),
    ],
    [totals.join(", ")],
    ["fails", "told", "n/a"].flatMap(details),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

const oneLine = (text) => text.replace(/\s+/g, " ").replaceAll("<", "\\<");

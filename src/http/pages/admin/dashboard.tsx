import { z } from "zod";
import { DAY } from "../../../base/clock.js";
import { readableBytes } from "../../../base/text/bytes.js";
import { keptFrom } from "../../../features/moderation/index.js";
import type { DayOfFigures } from "../../../features/statistics/index.js";
import { readParams } from "../../requests/params.js";
import { go, withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import type { Markup, MemberVisit } from "../frame/visit.js";
import { LineChart } from "../ui/line-chart.js";
import { Tabs } from "../ui/navigation.js";
import { type Figure, Figures, Section } from "../ui/page.js";
import { dateOf, Time } from "../ui/words.js";
import { AdminPage, PLACES } from "./layout.js";

const SPANS = ["30", "90", "365"] as const;
const spanQuery = z.object({
  days: z.enum(SPANS, `must be one of ${SPANS.join(", ")}`).default("30"),
});

interface Chart {
  title: string;
  /** `sum` adds the days up for the key, which otherwise has the latest. */
  lines: [label: string, figure: keyof DayOfFigures, sum?: "sum"][];
  format?: (value: number) => string;
}

const CHARTS: Chart[] = [
  {
    title: "Members",
    lines: [
      ["Members", "members"],
      ["Active", "active"],
    ],
  },
  { title: "Posts a day", lines: [["Members' posts", "posts", "sum"]] },
  {
    title: "Deliveries a day",
    lines: [
      ["Delivered", "delivered", "sum"],
      ["Failed", "failed", "sum"],
    ],
  },
  {
    title: "Disk use",
    lines: [
      ["Database", "databaseBytes"],
      ["Media", "mediaBytes"],
    ],
    format: readableBytes,
  },
];

export function dashboardPages({ staff }: Site): void {
  staff.get(PLACES.Overview, (visit) => {
    // The reports' later pages were here.
    const max_id = visit.c.req.query("max_id");
    return max_id ? go(visit, withQuery(PLACES.Reports, { max_id })) : dashboard(visit);
  });
}

/** What waits for this member of staff, each with the way there. */
async function waiting({ kith, me }: MemberVisit): Promise<Figure[]> {
  const { reports, appeals } = kith.moderation;
  const figures: Figure[] = [
    ["Open reports", await reports.countOpen(keptFrom(me)), PLACES.Reports],
    ["Appeals waiting", await appeals.countPending(keptFrom(me)), PLACES.Appeals],
    ["Applicants waiting", await kith.joining.applicants.countUndecided(), PLACES.Applicants],
  ];
  const setAside = me.admin ? (await kith.jobs.setAside.list()).length : 0;
  if (setAside > 0) figures.push(["Jobs set aside", setAside, PLACES.Federation]);
  return figures;
}

async function dashboard(visit: MemberVisit): Promise<Markup> {
  const { days: span } = await readParams(visit.c, spanQuery);
  const days = await visit.kith.statistics.daily(Number(span));
  const latest = days.at(-1);
  const pathFor = (days: string): string => withQuery(PLACES.Overview, { days });
  return (
    <AdminPage tab="Overview">
      <Figures of={await waiting(visit)} />
      <Tabs
        label="Period"
        tabs={SPANS.map((each) => [pathFor(each), `${each} days`])}
        current={pathFor(span)}
      />
      {latest && (
        <>
          <div class="columns">
            {CHARTS.map((chart) => (
              <ChartCard chart={chart} days={days} />
            ))}
          </div>
          <FigureTable days={days} />
        </>
      )}
      <p class="quiet">
        {latest ? (
          <>
            Counted <Time at={latest.countedAt} />. Days are in UTC.
          </>
        ) : (
          "These days are being counted."
        )}
      </p>
    </AdminPage>
  );
}

function shown(value: number | null | undefined, { format }: Chart): string {
  if (typeof value !== "number") return "not measured";
  return format ? format(value) : value.toLocaleString("en");
}

function ChartCard({ chart, days }: { chart: Chart; days: DayOfFigures[] }): Markup {
  const [first = 0, last = 0] = [days[0]?.day, days.at(-1)?.day];
  const byDay = new Map(days.map((each) => [each.day, each]));
  const lines = chart.lines.map(([label, figure, sum]) => {
    const values = Array.from(
      { length: last - first + 1 },
      (_, at) => byDay.get(first + at)?.[figure] ?? null,
    );
    const known = values.filter((value) => value !== null);
    const key = sum
      ? `${label}: ${shown(
          known.reduce((total, value) => total + value, 0),
          chart,
        )} in all`
      : `${label}: ${shown(known.at(-1), chart)}`;
    return { values, key };
  });
  const summary = `${chart.title}, ${dateOf(first * DAY)} to ${dateOf(last * DAY)}. ${lines.map(({ key }) => key).join(". ")}`;
  return (
    <Section title={chart.title}>
      <LineChart
        lines={lines.map(({ values }) => values)}
        first={first * DAY}
        last={last * DAY}
        summary={summary}
        format={chart.format}
      />
      <p class="actions quiet">
        {lines.map(({ key }, at) => (
          <span class={at === 0 ? "key" : "key second"}>{key}</span>
        ))}
      </p>
    </Section>
  );
}

function FigureTable({ days }: { days: DayOfFigures[] }): Markup {
  const columns = CHARTS.flatMap((chart) =>
    chart.lines.map(([label, figure]) => ({ chart, label, figure })),
  );
  return (
    <details class="card">
      <summary>The same as a table</summary>
      <section class="chart-table" aria-label="Figures by day" tabindex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Day</th>
              {columns.map(({ label }) => (
                <th scope="col">{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {days.toReversed().map((each) => (
              <tr>
                <th scope="row">{dateOf(each.day * DAY)}</th>
                {columns.map(({ chart, figure }) => (
                  <td>{shown(each[figure], chart)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </details>
  );
}

import type { RelationshipStats } from "../../../features/relationships/index.js";
import { withQuery } from "../frame/navigation.js";
import type { Markup } from "../frame/visit.js";
import { CHART_WIDTH, LineChart } from "../ui/line-chart.js";
import { counted, dateOf } from "../ui/words.js";
import { PLACES } from "./layout.js";

const BAR = { pitch: 42, height: 7, longest: 340 };

export function FollowersChart({ days }: Pick<RelationshipStats, "days">): Markup {
  const counts = days.map(({ followers }) => followers);
  const [first = 0, last = 0] = [days[0], days.at(-1)].map((day) => Date.parse(day?.date ?? ""));
  const summary = `From ${counted(counts[0] ?? 0, "follower")} on ${dateOf(first)} to ${counts.at(-1)} on ${dateOf(last)}`;
  return <LineChart lines={[counts]} first={first} last={last} summary={summary} />;
}

export function ServersChart({ topDomains }: Pick<RelationshipStats, "topDomains">): Markup {
  const most = Math.max(
    ...topDomains.flatMap(({ followers, following }) => [followers, following]),
  );
  const width = (count: number): string => ((count / most) * BAR.longest).toFixed(1);
  return (
    <>
      <svg class="chart" viewBox={`0 0 ${CHART_WIDTH} ${topDomains.length * BAR.pitch}`}>
        <title>Followers and following, by server</title>
        {topDomains.map(({ domain, followers, following }, at) => (
          <g transform={`translate(0 ${at * BAR.pitch})`}>
            <a href={withQuery(followers > 0 ? PLACES.Followers : PLACES.Following, { domain })}>
              <text y="13">{domain}</text>
            </a>
            <rect class="followers" y="19" rx="3" width={width(followers)} height={BAR.height} />
            <rect class="following" y="28" rx="3" width={width(following)} height={BAR.height} />
            <text x={CHART_WIDTH} y="31" text-anchor="end">{`${followers} · ${following}`}</text>
          </g>
        ))}
      </svg>
      <p class="actions quiet">
        <span class="key followers">Followers</span>
        <span class="key following">Following</span>
      </p>
    </>
  );
}

import type { RelationshipStats } from "../../../features/relationships/index.js";
import { withQuery } from "../frame/navigation.js";
import type { Markup } from "../frame/visit.js";
import { counted, dateOf } from "../ui/words.js";
import { PLACES } from "./layout.js";

const WIDTH = 400;
const PLOT = { left: 44, top: 10, height: 160 };
const BAR = { pitch: 42, height: 7, longest: 340 };

export function FollowersChart({ days }: Pick<RelationshipStats, "days">): Markup {
  const counts = days.map(({ followers }) => followers);
  // An even top puts the middle line on a whole number.
  const top = Math.max(2, Math.ceil(Math.max(...counts) / 2) * 2);
  const x = (day: number): number => PLOT.left + (day / (days.length - 1)) * (WIDTH - PLOT.left);
  const y = (count: number): number => PLOT.top + (1 - count / top) * PLOT.height;
  const points = counts
    .map((count, day) => `${x(day).toFixed(1)},${y(count).toFixed(1)}`)
    .join(" ");
  const [first, last] = [days[0], days.at(-1)].map((day) => dateOf(Date.parse(day?.date ?? "")));
  const summary = `From ${counted(counts[0] ?? 0, "follower")} on ${first} to ${counts.at(-1)} on ${last}`;
  return (
    <svg class="chart" viewBox={`0 0 ${WIDTH} ${y(0) + 24}`} role="img" aria-label={summary}>
      <polygon class="area" points={`${x(0)},${y(0)} ${points} ${WIDTH},${y(0)}`} />
      {[0, top / 2, top].map((count) => (
        <>
          <line class="grid" x1={PLOT.left} x2={WIDTH} y1={y(count)} y2={y(count)} />
          <text x={PLOT.left - 8} y={y(count) + 4} text-anchor="end">
            {count.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 })}
          </text>
        </>
      ))}
      <polyline class="line" points={points} />
      <text x={PLOT.left} y={y(0) + 20}>
        {first}
      </text>
      <text x={WIDTH} y={y(0) + 20} text-anchor="end">
        {last}
      </text>
    </svg>
  );
}

export function ServersChart({ topDomains }: Pick<RelationshipStats, "topDomains">): Markup {
  const most = Math.max(
    ...topDomains.flatMap(({ followers, following }) => [followers, following]),
  );
  const width = (count: number): string => ((count / most) * BAR.longest).toFixed(1);
  return (
    <>
      <svg class="chart" viewBox={`0 0 ${WIDTH} ${topDomains.length * BAR.pitch}`}>
        <title>Followers and following, by server</title>
        {topDomains.map(({ domain, followers, following }, at) => (
          <g transform={`translate(0 ${at * BAR.pitch})`}>
            <a href={withQuery(followers > 0 ? PLACES.Followers : PLACES.Following, { domain })}>
              <text y="13">{domain}</text>
            </a>
            <rect class="followers" y="19" rx="3" width={width(followers)} height={BAR.height} />
            <rect class="following" y="28" rx="3" width={width(following)} height={BAR.height} />
            <text x={WIDTH} y="31" text-anchor="end">{`${followers} · ${following}`}</text>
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

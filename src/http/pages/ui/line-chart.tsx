import type { Markup } from "../frame/visit.js";
import { dateOf } from "./words.js";

export const CHART_WIDTH = 400;
const PLOT = { top: 10, height: 160 };

/** A value for each day. Null leaves that day out of the line. */
type Values = (number | null)[];

interface LineChartProps {
  /** The first line is filled, and the second dashed. */
  lines: Values[];
  first: number;
  last: number;
  /** What it shows, for those who cannot see it. */
  summary: string;
  /** For the axis. */
  format?: (value: number) => string;
}

function compact(count: number): string {
  return count.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 3 });
}

export function LineChart({ lines, first, last, summary, format }: LineChartProps): Markup {
  const left = format ? 62 : 44;
  // An even top puts the middle line on a whole number.
  const top = Math.max(2, Math.ceil(Math.max(...lines.flat().map(Number)) / 2) * 2);
  const y = (value: number): number => PLOT.top + (1 - value / top) * PLOT.height;
  const drawn = lines.map((values) =>
    values.flatMap((value, day) => {
      const along = values.length > 1 ? day / (values.length - 1) : 1;
      return value === null
        ? []
        : { x: (left + along * (CHART_WIDTH - left)).toFixed(1), y: y(value).toFixed(1) };
    }),
  );
  const path = (points: (typeof drawn)[number]): string =>
    points.map(({ x, y }) => `${x},${y}`).join(" ");
  const [filled = []] = drawn;
  return (
    <svg class="chart" viewBox={`0 0 ${CHART_WIDTH} ${y(0) + 24}`} role="img" aria-label={summary}>
      {filled.length > 1 && (
        <polygon
          class="area"
          points={`${filled[0]?.x},${y(0)} ${path(filled)} ${filled.at(-1)?.x},${y(0)}`}
        />
      )}
      {[0, top / 2, top].map((value) => (
        <>
          <line class="grid" x1={left} x2={CHART_WIDTH} y1={y(value)} y2={y(value)} />
          <text x={left - 8} y={y(value) + 4} text-anchor="end">
            {value === 0 ? 0 : (format ?? compact)(value)}
          </text>
        </>
      ))}
      {drawn.map((points, at) => {
        const look = at === 0 ? "line" : "line second";
        return points.length === 1 ? (
          <circle class={look} cx={points[0]?.x} cy={points[0]?.y} r="2.5" />
        ) : (
          <polyline class={look} points={path(points)} />
        );
      })}
      <text x={left} y={y(0) + 20}>
        {dateOf(first)}
      </text>
      <text x={CHART_WIDTH} y={y(0) + 20} text-anchor="end">
        {dateOf(last)}
      </text>
    </svg>
  );
}

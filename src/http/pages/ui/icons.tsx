import type { Markup } from "../frame/visit.js";

/** Strokes on a 24-unit grid. */
const PATHS = {
  home: "M4 11l8-7 8 7v9h-5.5v-6h-5v6H4z",
  bell: "M5 17h14l-1.5-3v-3.5a5.5 5.5 0 0 0-11 0V14zM10 20.5h4",
  compass: "M3.5 12a8.5 8.5 0 1 0 17 0 8.5 8.5 0 0 0-17 0M15.5 8.5l-2 5-5 2 2-5z",
  pen: "M4 20l1-4.5L16 4.5 19.5 8l-11 11zM14 6.5l3.5 3.5",
  menu: "M4 7h16M4 12h16M4 17h16",
  list: "M9 7h11M9 12h11M9 17h11M4 7h.5M4 12h.5M4 17h.5",
  hash: "M10 4L8 20M16 4l-2 16M5 9h15M4 15h15",
  ribbon: "M6.5 4h11v16.5L12 16.5l-5.5 4z",
  tack: "M8 4h8M9.5 4v6L6.5 14.5h11L14.5 10V4M12 14.5V21",
  calendar: "M4 6h16v14H4zM4 10.5h16M8.5 3.5V7M15.5 3.5V7",
  tray: "M4 13l2.5-8h11l2.5 8v6H4zM4 13h5l1 2.5h4l1-2.5h5",
  search: "M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 0 0-13 0M15.5 15.5l5 5",
  people: "M2.5 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0M9.5 12a6 6 0 1 0 12 0 6 6 0 0 0-12 0",
  person: "M8 8a4 4 0 1 0 8 0 4 4 0 0 0-8 0M4.5 20.5c1-7 14-7 15 0",
  settings:
    "M4 7h9M17 7h3M4 17h3M11 17h9M13 7a2 2 0 1 0 4 0 2 2 0 0 0-4 0M7 17a2 2 0 1 0 4 0 2 2 0 0 0-4 0",
  shield: "M12 3.5l7.5 3v5c0 5-3.5 8-7.5 9.5-4-1.5-7.5-4.5-7.5-9.5v-5z",
  reply: "M9.5 6L4 11.5 9.5 17M4 11.5h9.5c4 0 6.5 2.5 6.5 7",
  boost: "M4 12V9.5a3 3 0 0 1 3-3h12M16 3.5l3 3-3 3M20 12v2.5a3 3 0 0 1-3 3H5M8 20.5l-3-3 3-3",
  star: "M12 3.5l2.6 5.6 6 .8-4.4 4.2 1.1 6-5.3-2.9-5.3 2.9 1.1-6L3.4 9.9l6-.8z",
  more: "M5 12h.5M12 12h.5M19 12h.5",
  picture: "M4 5h16v14H4zM4 16l5-5 4.5 4.5 2.5-2.5 4 4M15.5 9h.5",
  poll: "M5 6h9M5 12h14M5 18h6",
  warning: "M12 4l9 16H3zM12 10.5v4M12 17v.2",
  smile:
    "M3.5 12a8.5 8.5 0 1 0 17 0 8.5 8.5 0 0 0-17 0M8.5 14c1.5 2.5 5.5 2.5 7 0M9 9.5v.5M15 9.5v.5",
  clock: "M3.5 12a8.5 8.5 0 1 0 17 0 8.5 8.5 0 0 0-17 0M12 7.5V12l3 2",
  lock: "M6 11h12v9H6zM8.5 11V8a3.5 3.5 0 0 1 7 0v3",
  mail: "M3.5 6h17v12h-17zM3.5 7l8.5 6.5L20.5 7",
  moon: "M19.5 14.5a8 8 0 1 1-10-10 7 7 0 0 0 10 10",
};

export type IconName = keyof typeof PATHS;

/** Decoration only: whatever holds it has a name in words. */
export function Icon({ name }: { name: IconName }): Markup {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

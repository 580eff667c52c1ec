import { readFileSync } from "node:fs";
import { serverOf } from "./server.js";
import type { Site } from "./site.js";

export const MANIFEST = "/manifest.webmanifest";
const SERVICE_WORKER = new URL("../../../../assets/service-worker.js", import.meta.url);

/** What lets a browser install the site as an app, and receive pushes for it. */
export function webAppRoutes({ app, anyone }: Site): void {
  anyone.get(MANIFEST, (visit) => {
    const { title, description } = serverOf(visit).values;
    const manifest = {
      id: "/",
      name: title,
      short_name: title,
      description,
      start_url: "/home",
      scope: "/",
      display: "standalone",
      background_color: "#f6f3ec",
      theme_color: "#f6f3ec",
      icons: ([192, 512] as const).flatMap((size) =>
        ["any", "maskable"].map((purpose) => ({
          src: visit.kith.media.iconUrl(size),
          sizes: `${size}x${size}`,
          type: "image/png",
          purpose,
        })),
      ),
      shortcuts: [
        { name: "New post", url: "/compose" },
        { name: "Notifications", url: "/notifications" },
      ],
    };
    return visit.c.json(manifest, 200, { "content-type": "application/manifest+json" });
  });

  const worker = readFileSync(SERVICE_WORKER, "utf8");
  app.get("/service-worker.js", (c) =>
    c.body(worker, 200, {
      "content-type": "text/javascript; charset=utf-8",
      "cache-control": "no-cache",
    }),
  );
}

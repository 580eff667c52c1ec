import { bytesOf, image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";

export const html = (head: string) =>
  new Response(head, { headers: { "content-type": "text/html" } });

/** A web site on loopback, with an article at `/story` and a plain page at `/other`. */
export async function startSite() {
  const site = await startPeer();
  site.routes["/story"] = html(`<html lang="en-GB"><meta property="og:title" content="&lt;b&gt;Rye">
    <meta property="og:description" content="On bread"><meta property="og:image" content="/rye.png">
    <meta property="og:video" content="/rye.mp4">`);
  site.routes["/other"] = html("<title>Other</title>");
  site.routes["/rye.png"] = new Response(await bytesOf(await image(64, 48)));
  return { ...site, paths: () => site.requests.map(({ path }) => path) };
}

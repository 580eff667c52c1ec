// A blog in Hono. Each article has one address, for browsers and for the fediverse, and replies are
// its comments. To publish, PUT {"title", "html"} to /posts/SLUG with $BLOG_TOKEN as the bearer token.
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { bearerAuth } from "hono/bearer-auth";
import { html, raw } from "hono/html";
import { createKith } from "kith-server";

const kith = await createKith({ env: process.env });
const blog = await kith.accounts.ensure({ username: "blog", displayName: "Rye", url: "/" });
const app = new Hono();
app.use(async (c, next) => (await kith.handle(c.req.raw, c.env)) ?? next());

app.get("/", async (c) => {
  const links = [];
  for await (const p of kith.posts(blog)) links.push(html`<li><a href="${p.url}">${p.title}</a>`);
  return c.html(html`<!doctype html><title>Rye</title><ul>${links}</ul>`);
});

app.get("/posts/:slug", async (c) => {
  const post = await kith.post(c.req.path);
  if (post?.author.id !== blog.id) return c.notFound();
  const comments = [];
  for await (const r of post.replies()) comments.push(html`<li>${r.author.handle} ${raw(r.html)}`);
  const page = html`<title>${post.title}</title>${raw(post.rawHtml)}<ol>${comments}</ol>`;
  return c.html(html`<!doctype html>${page}`, 200, { vary: "Accept" });
});

app.put("/posts/:slug", bearerAuth({ token: process.env.BLOG_TOKEN ?? [] }), async (c) => {
  const { title, html } = await c.req.json();
  const known = await kith.post(c.req.path);
  if (known) await kith.edit(blog, known, { title, html });
  else await kith.publish(blog, { title, html, path: c.req.path });
  return c.body(null, known ? 204 : 201);
});

serve({ fetch: app.fetch, hostname: "127.0.0.1", port: Number(process.env.KITH_PORT ?? 3000) });
await kith.start();

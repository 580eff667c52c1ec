// A blog inside Express. Followers of @blog@your.domain get its articles, and their replies are its
// comments. To publish, POST {"title", "html"} to /articles with $BLOG_TOKEN as the bearer token.
import express from "express";
import { createKith, PUBLIC, readPost } from "kith-server";

const { BLOG_TOKEN, KITH_PORT = 3000 } = process.env;
const kith = await createKith({ env: process.env, authorizedFetch: false });
const blog = await kith.accounts.ensure({ username: "blog" });

/** The newest items of a collection, as any visitor may see them. */
async function newest(collection) {
  const response = await kith.fetch(new Request(`${collection}?page=true`));
  return (await response.json()).orderedItems;
}

/** `readPost` sanitises, so what other servers wrote is safe to show. */
async function render(article) {
  const replies = await Promise.all((await newest(article.replies)).map((id) => kith.lookup(id)));
  const comments = replies.reverse().map((reply) => `<li>${readPost(reply).html}</li>`);
  return `<article>${readPost(article).html}<ol>${comments.join("")}</ol></article>`;
}

const app = express();
// Ahead of the body parser, since signatures cover the exact bytes.
app.use(kith.middleware);
app.use(express.json());

// The second path is where Kith sends a browser that asks for the blog's actor.
app.get(["/", "/@blog"], async (_, response) => {
  const activities = await newest(`${blog.uri}/outbox`);
  const articles = activities.filter(({ object }) => object.type === "Article");
  const rendered = await Promise.all(articles.map(({ object }) => render(object)));
  response.send(`<!doctype html><title>Blog</title>${rendered.join("")}`);
});

app.post("/articles", async (request, response) => {
  if (!BLOG_TOKEN || request.get("authorization") !== `Bearer ${BLOG_TOKEN}`) {
    return response.sendStatus(401);
  }
  const { title, html } = request.body ?? {};
  if (typeof title !== "string" || typeof html !== "string") return response.sendStatus(422);
  const { object } = await kith.send(blog, {
    type: "Article",
    name: title,
    content: html,
    url: `${kith.origin}/`,
    to: PUBLIC,
    cc: `${blog.uri}/followers`,
  });
  response.status(201).json({ id: object.id });
});

app.listen(KITH_PORT, "127.0.0.1");
await kith.start();

import { say } from "../../features/posts/support.js";
import { archiveFiles, created, zipOf } from "../../support/archives.js";
import { image } from "../../support/images.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer, type TestServer } from "../../support/server.js";

export const password = "correct horse battery";

/** A browser without a screen: it keeps cookies, and sends forms with their CSRF token. */
export function createVisitor(server: TestServer) {
  const jar = new Map<string, string>();
  async function send(method: string, path: string, body?: URLSearchParams | FormData) {
    const cookie = [...jar].map(([name, value]) => `${name}=${value}`).join("; ");
    const answer = await server.request(method, path, body, { cookie, accept: "text/html" });
    for (const set of answer.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(set);
      jar.set(name, value);
    }
    return answer;
  }
  const get = (path: string) => send("GET", path);
  let known = { cookies: "", csrf: "" };
  async function csrfToken() {
    const cookies = () => JSON.stringify([...jar].filter(([name]) => !name.includes("notice")));
    if (known.cookies === cookies()) return known.csrf;
    const form = await get(jar.size > 1 ? "/settings" : "/sign-in");
    const [, csrf] = /name="csrf" value="([^"]+)"/.exec(
      form.status === 200 ? form.text : (await get("/sign-in")).text,
    );
    known = { cookies: cookies(), csrf };
    return csrf;
  }
  async function post(path: string, fields: Record<string, string> = {}) {
    const csrf = await csrfToken();
    return send("POST", path, new URLSearchParams({ csrf, ...fields }));
  }
  /** Signs in without the slow check of a password. */
  async function adopt({ id }: { id: string }) {
    const secret = await server.auth.sessions.start(id, { userAgent: "", address: "" });
    jar.set(`kith_session_${new URL(server.url).port}`, secret);
  }
  return {
    get,
    post,
    send,
    adopt,
    signIn: (username: string) => post("/sign-in", { username, password }),
  };
}

/** A server with something on every page, and `text` wherever a person can put any. */
export async function startLivedIn(text: string) {
  const [server, away, peer] = [await startServer(), await startServer(), await startPeer()];
  const alice = await server.user("alice", { password, admin: true, locked: true });
  const [bob, carol, dave] = await Promise.all(
    ["bob", "carol", "dave"].map((name) => away.user(name)),
  );
  const [eve, finn] = [
    await peer.actor("eve", { name: text, summary: text }),
    await peer.actor("finn"),
  ];
  const profile = { displayName: text, note: text, fields: [{ name: text, value: text }] };
  for (const user of [alice, bob, carol]) await user.features.accounts.update(user.id, profile);
  await follow(alice, bob);
  for (const fan of [bob, carol]) await follow(fan, alice);
  const [bobId, daveId, eveId, finnId] = await Promise.all([bob, dave, eve, finn].map(alice.idOf));
  const { relationships, moderation } = server;
  await relationships.accept(alice.id, bobId);
  await relationships.update(alice.id, bobId, { note: text });
  await relationships.block(alice.id, daveId, { reason: text });
  await relationships.mute(alice.id, finnId, { duration: 7200, reason: text });
  await relationships.follow(alice.id, eveId);
  const { severanceId } = await relationships.blockDomain(alice.id, peer.host);
  await relationships.unblockDomain(alice.id, peer.host);
  await relationships.blockDomain(alice.id, "paused.test", { mode: "pause" });
  peer.routes["/inbox"] = 503;
  await relationships.follow(alice.id, eveId);
  await settle(server, away);

  const picture = await server.media.upload(alice.id, {
    file: await image(64, 48, "jpeg"),
    description: text,
  });
  const post = await say(alice, `${text} #bread`, { media_ids: [picture.id] });
  await say(alice, text, { spoiler_text: text, poll: { options: [text, "No"], expires_in: 3600 } });
  const draft = { text, spoiler: text, poll: { options: [text, "No"], expiresIn: 3600 } };
  await server.posts.edit(alice.id, post.id, { text: `${text} #bread, edited` });
  await server.scheduling.schedule(alice.id, draft, Date.now() + 3_600_000);
  await say(bob, `@${alice.handle} ${text}`);
  await settle(server, away);
  const [remote] = (await server.posts.ofAccount(alice.id, bobId)).items;
  await server.posts.react(alice.id, remote.id, "🎉");
  await server.posts.favourite(alice.id, remote.id);
  await say(alice, text, { quoted_status_id: remote.id });
  await server.db.transaction((tx) =>
    server.settings.write(tx, { rules: [{ id: "1", text, hint: text }] }),
  );
  const report = await moderation.reports.file(alice.id, {
    ruleIds: ["1"],
    accountId: bobId,
    postIds: [remote.id],
    comment: text,
  });
  await moderation.reports.addNote(alice.id, report.id, text);
  await moderation.reports.assign(alice.id, report.id, alice.id);
  for (const message of [text, "Again"])
    await moderation.accounts.warn(null, alice.id, { message });
  const [, warning] = (await moderation.warnings.list(alice.id)).items;
  await moderation.warnings.appeal(alice.id, warning.id, text);
  await moderation.domains.set(alice.id, "spam.test", { action: "sever", publicComment: text });
  await moderation.accounts.limit(alice.id, finnId, { reason: text });
  await server.auth.invitations.create({ createdBy: alice.id, maxUses: 1, days: 1, note: text });
  await server.db.transaction((tx) => server.settings.write(tx, { registration: "approval" }));
  await server.joining.signUp({ username: "gus", password, reason: text, client: {} });
  await server.joining.blocks.add(alice.id, "name", { value: "*admin*", comment: text });
  const file = Buffer.from(`${bob.handle}\n${text.replaceAll('"', "")}\n`);
  const imported = await server.imports.start(alice.id, { type: "mutes", file, dryRun: true });
  const archive = await server.imports.startArchive(alice.id, {
    file: (
      await zipOf(archiveFiles([created(1, { content: text }), { type: text, id: text }]))
    ).stream(),
    dryRun: true,
  });
  await server.healing.addAlias(alice.id, bob.handle);
  await settle(server, away);

  const markdown = `# ${text}\n\n- [${text}](/about)\n\n| a | b |\n|---|---|\n| 1 | 2 |`;
  await server.about.change(alice.id, {
    description: text,
    picture: await image(120, 63, "jpeg"),
    picture_description: text,
    extended_description: markdown,
    privacy_policy: markdown,
    rules: `${text}\n  ${text}`,
    show_domain_blocks: "everyone",
  });
  await server.announcements.add(alice.id, { text });
  const { lists, filters, featuredTags, tags } = server.timelines;
  const list = await lists.create(alice.id, { title: text });
  await lists.add(alice.id, list.id, [bobId]);
  const filter = await filters.create(alice.id, {
    title: text,
    contexts: ["thread"],
    keywords: [{ keyword: `${text} again` }],
  });
  await filters.addPost(alice.id, filter.id, post.id);
  await featuredTags.add(alice.id, "bread");
  await tags.follow(alice.id, "bread");
  await relationships.endorse(alice.id, bobId);
  for (const mark of ["pin", "favourite"] as const) await server.posts[mark](alice.id, post.id);
  await server.accounts.update(alice.id, { discoverable: true, avatarDescription: text });
  await say(alice, `@${bob.handle} ${text}`, { visibility: "direct" });

  const under = (prefix: string, names: string) => names.split(" ").map((name) => prefix + name);
  const paths = {
    visitors: [
      "/",
      ...under("/", "about about/blocked-servers privacy-policy"),
      "/sign-in",
      "/sign-up",
      "/forgot-password",
      "/@alice",
      "/@alice/followers",
      `/@alice/${post.id}`,
      "/tags/bread",
      ...under("/explore", " /people"),
      `/follow?uri=${alice.uri}`,
    ],
    members: [
      ...under(
        "/",
        "home home/local notifications compose settings settings/security notifications/clear settings/email settings/device welcome welcome/people welcome/import settings/access settings/cleanup settings/cleanup?minAgeDays=7 settings/warnings settings/delete relationships",
      ),
      ...under(
        "/relationships/",
        "following followers mutuals requests outgoing blocks mutes repairs files moving severances",
      ),
      `/relationships/domains?domain=${away.host}`,
      `/relationships/severances/${severanceId}`,
      ...under("/relationships/imports/", `${imported.id} ${archive.id}`),
      ...under("/", "more conversations lists tags favourites pins explore/tags explore/links"),
      ...under(`/lists/${list.id}`, " /members /add /edit"),
      ...under("/settings/", `featured posting filters filters/${filter.id}`),
      `/accounts/${bobId}/lists`,
      `/posts/${remote.id}/filter`,
      `/search?q=${encodeURIComponent(text)}`,
      `/accounts/${bobId}`,
      `/accounts/${eveId}`,
      `/accounts/${bobId}/report?post=${remote.id}`,
      `/posts/${remote.id}`,
      `/posts/${post.id}/deliveries`,
      ...under(`/posts/${post.id}/`, "edit history redraft"),
      `/compose?quote=${post.id}&to=${encodeURIComponent(text)}`,
      "/scheduled",
      ...under(`/posts/${remote.id}/`, "react reactions favourites quotes"),
      ...under("/", "notifications/requests notifications/replies shortcuts home/bookmarks"),
    ],
    admins: [
      "/admin",
      ...under("/admin/", "applicants sign-up-blocks"),
      ...under(
        "/admin/",
        "reports appeals accounts invitations block-lists allow-list federation audit",
      ),
      `/admin/reports/${report.id}`,
      `/admin/accounts/${alice.id}`,
      `/admin/accounts/${bobId}`,
      ...under("/admin/", "server rules announcements"),
      `/admin/posts/${remote.id}`,
      `/admin/domains?domain=${away.host}`,
    ],
  };
  return { server, alice, paths };
}

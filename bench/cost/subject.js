import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { freePort } from "../../test/support/postgres.js";
import { asUser } from "../support/load.js";
import { install } from "../support/processes.js";
import { addMembers, withFeatures } from "../support/seed.js";
import { KEYWORDS } from "./inputs.js";

const PROBE = fileURLToPath(new URL("../support/cpu-probe.js", import.meta.url));
const PATIENCE = 30_000;
export const PASSWORD = "correct horse battery";

/** A Kith with a 256 MB heap. Its `reader` has the costliest filters, and a browser session. */
export async function startSubject() {
  const site = await install();
  const [reader, writer, session] = await withFeatures(site, async (features) => {
    const { auth, db, timelines } = features;
    const members = await addMembers(features, 2);
    const { id } = members[0];
    const hash = await auth.passwords.hash(PASSWORD);
    await db.transaction((tx) => auth.passwords.store(tx, id, hash));
    const keywords = KEYWORDS.map((keyword) => ({ keyword }));
    await timelines.filters.create(id, { title: "All", contexts: ["home"], keywords });
    const credentials = { username: "user0", password: PASSWORD };
    return [...members, (await auth.signIn.withPassword(credentials, {})).session];
  });
  const port = await freePort();
  const kith = await site.serve("all", {
    nodeFlags: ["--max-old-space-size=256", "--import", PROBE],
    moreEnv: { CPU_PROBE_PORT: port },
  });
  const patiently = (url, init) =>
    fetch(url, { redirect: "manual", signal: AbortSignal.timeout(PATIENCE), ...init });

  /** The CPU used so far, once jobs and the collector have come to rest. */
  async function settled() {
    const used = async () => Number(await (await patiently(`http://127.0.0.1:${port}`)).text());
    for (let before = await used(); ; ) {
      await sleep(25);
      const now = await used();
      if (now - before < 3) return now;
      before = now;
    }
  }

  async function send(path, init) {
    const response = await patiently(new URL(path, site.url), init);
    const body = Buffer.from(await response.arrayBuffer());
    return { status: response.status, body, headers: response.headers };
  }

  const visit = await send("/sign-in");
  const [visitor] = visit.headers.getSetCookie()[0].split(";");
  const cookie = `${visitor.split("=")[0].replace("visitor", "session")}=${session}`;
  const page = await send("/settings", { headers: { cookie } });
  const csrfIn = ({ body }) => /name="csrf" value="([^"]+)"/.exec(body)[1];
  return {
    url: site.url,
    reader,
    writer,
    send,
    browsers: {
      member: { cookie, csrf: csrfIn(page) },
      visitor: { cookie: visitor, csrf: csrfIn(visit) },
    },
    json: async (path, body) => JSON.parse((await send(path, asUser(writer, body))).body),
    /** With the answer, the milliseconds of CPU that the request and the work it queued took. */
    async measure(path, init) {
      const before = await settled();
      const answer = await send(path, init);
      return { ...answer, cpu: (await settled()) - before };
    },
    stop: (signal) => kith.stop(signal),
  };
}

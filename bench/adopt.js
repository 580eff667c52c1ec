// Adopts a Mastodon server with a million posts, on each database.
import { execFile } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createMastodon } from "../test/support/mastodon/stopped.js";
import { createPostgresDatabase, startPostgres } from "../test/support/postgres.js";
import { figure, table, verdict } from "./support/figures.js";
import { afterwards, temporaryFolder } from "./support/processes.js";
import { isWanted, profileFolder } from "./support/settings.js";

const POSTS = Number(process.env.POSTS ?? 1_000_000);
const [MEMBERS, REMOTE] = [1000, 20_000];
const TARGET = { seconds: 600, megabytes: 500 };
const BIN = fileURLToPath(new URL("../bin/kith.js", import.meta.url));
const PRINT_PEAK = `data:text/javascript,process.on("exit", () => console.log("peak", process.resourceUsage().maxRSS))`;

const START = Date.UTC(2022, 0, 1);
const postId = (n) => `((${START} + ${n} * 100000::bigint) << 16)`;
/** A number below `range` that is the same for the same `n`. */
const pick = (range, salt) => `(hashint4(n * 7 + ${salt}) & 2147483647) % ${range}`;
const WORDS = `(select string_agg('w' || (hashint4(n * 40 + w) & 2147483647) % 50000, ' ') from generate_series(1, 25) w)`;

/** Three quarters of the posts are members'. The rest are remote ones that a member has favourited. */
const SEED = `
insert into accounts (id, username, private_key) select n, 'member' || n, :key from generate_series(1, ${MEMBERS}) n;
insert into users (account_id, email) select id, username || '@mail.test' from accounts;
insert into accounts (id, username, domain, uri, inbox_url, note)
  select ${MEMBERS} + n, 'user' || n, host, 'https://' || host || '/users/user' || n, 'https://' || host || '/inbox', '<p>' || ${WORDS} || '</p>'
  from generate_series(1, ${REMOTE}) n, concat('host', n % 500, '.test') host;
insert into follows (account_id, target_account_id, uri)
  select 1 + n % ${MEMBERS}, ${MEMBERS} + 1 + ${pick(REMOTE, 1)}, 'https://social.test/' || gen_random_uuid() from generate_series(1, 50000) n;
insert into follows (account_id, target_account_id) select target_account_id, account_id from follows;
insert into tags (name) select 'topic' || n from generate_series(1, 1000) n;
insert into statuses (id, created_at, account_id, uri, text, language, in_reply_to_id, visibility)
  select ${postId("n")}, to_timestamp(${START / 1000} + n * 100), author,
    case when remote then 'https://host' || (author - ${MEMBERS}) % 500 || '.test/notes/' || n end,
    case when remote then '<p>' || said || '</p>' else said end, 'en',
    case when n % 5 = 0 and n > 10 then ${postId("(n - 7)")} end, case when n % 20 = 1 then 2 else 0 end
  from generate_series(1, ${POSTS}) n, lateral (select n % 4 = 0 as remote) r,
    lateral (select case when remote then ${MEMBERS} + 1 + ${pick(REMOTE, 2)} else 1 + ${pick(MEMBERS, 3)} end as author) a,
    concat(case when n % 5 = 0 then '@member' || 1 + n % ${MEMBERS} || ' ' end, ${WORDS},
      case when n % 10 = 3 then ' #topic' || 1 + n % 1000 end, case when n % 10 = 7 then ' https://example.org/' || n end) said;
insert into mentions (status_id, account_id) select ${postId("n")}, 1 + n % ${MEMBERS} from generate_series(5, ${POSTS}, 5) n;
insert into statuses_tags (status_id, tag_id) select ${postId("n")}, 1 + n % 1000 from generate_series(3, ${POSTS}, 10) n;
insert into favourites (status_id, account_id) select ${postId("n")}, 1 + ${pick(MEMBERS, 4)} from generate_series(4, ${POSTS}, 4) n;
insert into notifications (account_id, from_account_id, activity_id, activity_type, type)
  select m.account_id, s.account_id, m.id, 'Mention', 'mention' from mentions m join statuses s on s.id = m.status_id;
analyze`;

export async function run() {
  const postgres = await startPostgres({ durable: true });
  afterwards(postgres.remove);
  const database = (name) => createPostgresDatabase(postgres.url, name, "template0");
  const settings = { LOCAL_DOMAIN: "social.test" };
  const mastodon = await createMastodon({
    url: await database("mastodon"),
    folder: temporaryFolder(),
    version: "4.3",
    settings,
  });
  const key = generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({
    type: "pkcs1",
    format: "pem",
  });
  await mastodon.query(SEED.replace(":key", `'${key}'`));
  await mastodon.close();

  const row = table(
    "Into",
    "Posts",
    "Time",
    "Peak memory",
    `Under ${TARGET.seconds / 60} minutes and ${TARGET.megabytes} MB`,
  );
  for (const name of ["SQLite", "PostgreSQL"].filter(isWanted)) {
    const env = {
      KITH_ENV_FILE: "none",
      KITH_DATA_DIR: temporaryFolder(),
      ...(name === "PostgreSQL" && { DATABASE_URL: await database("kith") }),
    };
    const profiling = profileFolder ? ["--cpu-prof", `--cpu-prof-dir=${profileFolder}`] : [];
    const started = performance.now();
    const command = [
      ...profiling,
      "--import",
      PRINT_PEAK,
      BIN,
      "adopt",
      "mastodon",
      mastodon.folder,
    ];
    const { stdout } = await promisify(execFile)(process.execPath, command, { env });
    const seconds = (performance.now() - started) / 1000;
    const megabytes = (Number(/^peak (\d+)/m.exec(stdout)[1]) * 1024) / 1e6;
    const posts = /^posts .* (\S+)$/m.exec(stdout)[1];
    row(
      name,
      posts,
      `${figure(seconds)} s`,
      `${figure(megabytes)} MB`,
      verdict(seconds < TARGET.seconds && megabytes < TARGET.megabytes),
    );
  }
}

// Kith on each database beside other servers, with one account and 16 connections each.
import { countRoundTrips } from "./servers/round-trips.js";
import { ROWS } from "./servers/rows.js";
import { GIVEN_INBOXES, givenSubject, kithSubject } from "./servers/subjects.js";
import { printTargets } from "./servers/targets.js";
import { measureRow, settle } from "./servers/turns.js";
import { INBOXES } from "./support/federation.js";
import { startFediverse } from "./support/fediverse.js";
import { figure, median, table } from "./support/figures.js";
import { cleanUp, startPeer } from "./support/processes.js";
import { databases, fediverseAddress, givenServers, isWanted } from "./support/settings.js";

export async function run() {
  const rows = ROWS.filter(({ key }) => isWanted(key));
  const results = rows.length > 0 ? await measureRates(rows) : { rates: {} };
  await cleanUp();
  if (isWanted("round-trips") && databases.includes("PostgreSQL")) {
    results.roundTrips = await countRoundTrips();
    const row = table("One request on PostgreSQL", "Round trips", "Statements");
    for (const { key, title } of ROWS) {
      const count = results.roundTrips[key];
      if (count) row(title, count.roundTrips, count.statements);
    }
    console.log();
  }
  printTargets(results);
}

async function prepareSubjects(withPeers) {
  const fediverse = await startFediverse();
  const theirs = fediverseAddress ? await startFediverse(fediverseAddress) : fediverse;
  const subjects = [];
  for (const server of givenServers) subjects.push(await givenSubject(server, theirs));
  for (const [at, database] of databases.entries())
    subjects.splice(at, 0, await kithSubject(database, fediverse));
  for (const name of withPeers ? ["Fedify", "Bare"] : [])
    subjects.push({
      name,
      url: await startPeer(name.toLowerCase()),
      peer: true,
      pids: [],
      fediverse,
    });
  await Promise.all(subjects.map(settle));
  return subjects;
}

async function measureRates(rows) {
  const subjects = await prepareSubjects(rows.some(({ federates }) => federates));
  const notes = new Set();
  for (const { name, addedDelay, isolated } of subjects) {
    if (addedDelay) notes.add(`The delay adds ${figure(addedDelay)} ms to a round trip.`);
    if (isolated)
      notes.add(
        `${name} does not federate with the stand-in: ${isolated}. Does it need --fediverse? Relationships are of each account with itself.`,
      );
  }
  const row = table("Work", ...subjects.map(({ name }) => name));
  const cell = (value, unit) =>
    Number.isNaN(value) ? "not measured" : value ? figure(value) + unit : "";
  const print = (title, unit, of) =>
    row(title, ...subjects.map((subject) => cell(of(subject), unit)));

  const rates = {};
  for (const each of rows) {
    const { key, title } = each;
    rates[key] = await measureRow(each, subjects, notes);
    print(title, "/s", ({ name }) => rates[key][name]);
    if (key === "mixed")
      print("… posts meanwhile", "/s", ({ writeRates }) => median(writeRates ?? []));
    if (key === "fan-out" && givenServers.length > 0)
      notes.add(
        `Fan-out is to ${GIVEN_INBOXES} inboxes for the servers given, and else to ${figure(INBOXES)}.`,
      );
  }
  const servers = subjects.filter(({ peer }) => !peer);
  const memory = Object.fromEntries(servers.map(({ name, memory }) => [name, memory?.all ?? NaN]));
  print("Most memory after a load", " MB", ({ name }) => memory[name]);
  print("… in PostgreSQL and Redis", " MB", ({ memory }) => memory?.databases);
  console.log(`\n${[...notes].map((note) => `- ${note}\n`).join("")}`);
  return { rates, memory };
}

/** Text that the requests decide, and which shows whether a list has the same items in order. */
const SAME_TEXT =
  /^(spoiler_text|display_name|text|title|type|visibility|language|keyword|phrase|category|severity|(replies_)?policy|filter_action|scope)$/;
/** Mastodon brings these up to date in the background. */
const LAGGING = /^(last_status_at|statuses_count)$/;
/** An entity inside another is named as itself, so that what differs in it is told once. */
const ENTITY_OF = { acct: "Account", in_reply_to_id: "Status" };

const kindOf = (value) => {
  if (value === undefined) return "absent";
  if (value === null) return "null";
  if (typeof value !== "object") return `a ${typeof value}`;
  return Array.isArray(value) ? "a list" : "an object";
};

const contrast = (what, ours, theirs) => `${what} is ${ours}, and ${theirs} on the peer`;

/** A field that only Kith has is no difference, as apps pass over it. */
function inBody(ours, theirs, path, shapeOnly) {
  const name = path.split(".").at(-1);
  if (LAGGING.test(name) || (shapeOnly && (ours === null || theirs === null))) return [];
  if (kindOf(ours) !== kindOf(theirs)) return [contrast(path, kindOf(ours), kindOf(theirs))];
  if (Array.isArray(theirs)) {
    if (!shapeOnly && ours.length !== theirs.length)
      return [contrast(`the length of ${path}`, ours.length, theirs.length)];
    const both = theirs.slice(0, shapeOnly ? Math.min(ours.length, 1) : undefined);
    return both.flatMap((item, index) => inBody(ours[index], item, `${path}[]`, shapeOnly));
  }
  if (kindOf(theirs) === "an object") {
    const owner = ENTITY_OF[Object.keys(ENTITY_OF).find((key) => key in theirs)] ?? path;
    return Object.keys(theirs).flatMap((key) =>
      inBody(ours[key], theirs[key], `${owner}.${key}`, shapeOnly),
    );
  }
  const comparable =
    typeof theirs === "boolean" || /(count|version)$/.test(name) || SAME_TEXT.test(name);
  const [shown, shownThere] = [JSON.stringify(ours), JSON.stringify(theirs)];
  return comparable && !shapeOnly && ours !== theirs ? [contrast(path, shown, shownThere)] : [];
}

function cursorsOf({ links }) {
  const cursors = Object.entries(links).map(
    ([rel, url]) => `${rel} by ${/(max|min|since)_id/.exec(url)?.[0]}`,
  );
  return cursors.sort().join(" and ") || "absent";
}

/** How Kith's answer to a request differs from the peer's, and where either breaks its schema. */
export function differences(ours, theirs) {
  if (ours.status !== theirs.status)
    return [...ours.faults, contrast("the status", ours.status, theirs.status)];
  const { shapeOnly } = ours;
  const [links, linksThere] = [cursorsOf(ours), cursorsOf(theirs)];
  return [
    ...ours.faults,
    ...theirs.faults.map((fault) => `the peer breaks the schema: ${fault}`),
    ...(shapeOnly || links === linksThere ? [] : [contrast("Link", links, linksThere)]),
    ...new Set(inBody(ours.body, theirs.body, "body", shapeOnly)),
  ];
}

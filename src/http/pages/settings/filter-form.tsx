import { z } from "zod";
import { DAY, HOUR, MINUTE, SECOND } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import type { Filter, FilterChange } from "../../../features/timelines/index.js";
import { integer, text } from "../../requests/fields.js";
import { readParams } from "../../requests/params.js";
import { type Markup, useVisit, type Visit } from "../frame/visit.js";
import type { FilterContext } from "../ui/filtering.js";
import {
  Check,
  Field,
  Form,
  type Option,
  Radios,
  Select,
  Submit,
  TextArea,
  ticked,
} from "../ui/forms.js";
import { span } from "../ui/words.js";

export const CONTEXTS: Record<FilterContext, string> = {
  home: "Home and lists",
  notifications: "Notifications",
  public: "Public timelines",
  thread: "Threads",
  account: "Profiles",
};
export const ALL_CONTEXTS = Object.keys(CONTEXTS) as FilterContext[];

export const ACTIONS: Record<Filter["action"], [label: string, hint: string]> = {
  warn: ["Warn", "The post is folded under the filter's name, and you can open it."],
  blur: ["Cover media", "The text shows, and pictures and video are covered."],
  hide: ["Hide", "The post is left out."],
};
const LIFETIMES = [30 * MINUTE, HOUR, 6 * HOUR, 12 * HOUR, DAY, 7 * DAY, 30 * DAY].map(
  (time): Option => [String(time / SECOND), `In ${span(time)}`],
);

/** An app can put a line break in a keyword. It matches as a space does. */
const oneLine = (keyword: string): string => keyword.replace(/\s+/g, " ").trim();

const lines = text
  .default("")
  .transform((typed) => [...new Set(typed.split("\n").map(oneLine))].filter(Boolean));

const filterForm = z.object({
  title: text,
  words: lines,
  parts: lines,
  action: z.enum(["warn", "blur", "hide"], "must be warn, blur or hide"),
  /** Blank leaves it as it is. */
  expiresIn: integer.optional(),
  home: ticked,
  notifications: ticked,
  public: ticked,
  thread: ticked,
  account: ticked,
});

/** The change that makes `before` what the form says. Keywords that stay keep their ids, for apps. */
export async function readFilterForm({ c }: Visit, before?: Filter): Promise<FilterChange> {
  const { title, words, parts, action, expiresIn, ...where } = await readParams(c, filterForm);
  const contexts = ALL_CONTEXTS.filter((context) => where[context]);
  if (contexts.length === 0) throw invalid("Tick at least one place for the filter to apply in");
  const keywords = [true, false].flatMap((wholeWord) => {
    const added = new Set(wholeWord ? words : parts);
    const dropped = (before?.keywords ?? []).filter(
      (each) => each.wholeWord === wholeWord && !added.delete(oneLine(each.keyword)),
    );
    return [
      ...dropped.map(({ id }) => ({ id, remove: true })),
      ...[...added].map((keyword) => ({ keyword, wholeWord })),
    ];
  });
  return { title, contexts, action, expiresIn, keywords };
}

export function FilterForm({ action, filter }: { action: string; filter?: Filter }): Markup {
  const keywords = (wholeWord: boolean): string | undefined =>
    filter?.keywords
      .flatMap((each) => (each.wholeWord === wholeWord ? oneLine(each.keyword) : []))
      .join("\n");
  const now = useVisit().kith.clock.now();
  const left = filter?.expiresAt ? filter.expiresAt - now : undefined;
  const present: Option[] =
    left === undefined ? [] : [["", left > 0 ? `In ${span(left)}, as now` : "It has ended"]];
  return (
    <Form action={action} class="card">
      <h2>{filter ? "Edit filter" : "New filter"}</h2>
      <Field name="title" label="Name" value={filter?.title} required />
      <TextArea
        name="words"
        label="Whole words and phrases"
        hint="One a line. Case and accents do not matter. “cat” does not match “catalogue”."
        value={keywords(true)}
        autocapitalize="none"
        rows={4}
      />
      <TextArea
        name="parts"
        label="Parts of words"
        hint="One a line. “cat” matches “catalogue” too."
        value={keywords(false)}
        autocapitalize="none"
        rows={2}
      />
      <fieldset>
        <legend>Where it applies</legend>
        {ALL_CONTEXTS.map((context) => (
          <Check
            name={context}
            label={CONTEXTS[context]}
            checked={filter?.contexts.includes(context) ?? true}
          />
        ))}
      </fieldset>
      <Radios
        name="action"
        label="What it does"
        options={Object.entries(ACTIONS).map(([action, words]): Option => [action, ...words])}
        value={filter?.action}
      />
      <Select name="expiresIn" label="Ends" options={[...present, ["0", "Never"], ...LIFETIMES]} />
      <Submit>Save filter</Submit>
    </Form>
  );
}

import { invalid, notFound } from "../../base/errors.js";
import type { Ids } from "../../base/ids.js";
import { checkComment, decide, type Moderator } from "../moderation/index.js";
import type { ServerRule } from "../settings/index.js";
import type { AboutDeps } from "./context.js";

const MAX_RULES = 50;
const MAX_RULE_LENGTH = 300;
const MAX_HINT_LENGTH = 1000;

export interface RuleChanges {
  text?: string;
  hint?: string;
  /** From 1. A new rule goes last without it. */
  position?: number;
}

export interface Rules {
  add(by: Moderator, rule: RuleChanges): Promise<ServerRule>;
  edit(by: Moderator, id: string, changes: RuleChanges): Promise<ServerRule>;
  remove(by: Moderator, id: string): Promise<ServerRule>;
}

/** Plain text on one line. */
export function checkLine(field: string, typed: string, limit: number): string {
  const line = checkComment(field, typed.replace(/[\s\p{Cc}]+/gu, " "), limit);
  if (line === "" && typed.trim() !== "") throw invalid(`${field} has nothing that can be shown`);
  return line;
}

function checkRule({ id, text, hint }: ServerRule): ServerRule {
  if (text.trim() === "") throw invalid("A rule cannot be blank");
  return {
    id,
    text: checkLine("A rule", text, MAX_RULE_LENGTH),
    hint: checkLine("A rule's hint", hint, MAX_HINT_LENGTH),
  };
}

function checkAll(rules: ServerRule[]): ServerRule[] {
  if (rules.length > MAX_RULES) throw invalid(`A server can have at most ${MAX_RULES} rules`);
  if (new Set(rules.map(({ text }) => text)).size < rules.length)
    throw invalid("Two rules cannot say the same");
  return rules;
}

/** A rule a line, with its hint indented below. */
export function rulesToText(rules: ServerRule[]): string {
  return rules.map(({ text, hint }) => (hint ? `${text}\n  ${hint}` : text)).join("\n");
}

/** A rule whose words are unchanged keeps its id. */
export function rulesFromText(typed: string, before: ServerRule[], ids: Ids): ServerRule[] {
  const entries = typed.replace(/\r\n?/g, "\n").split(/\n(?=\S)/);
  return checkAll(
    entries.map((entry) => {
      const [text = "", ...hint] = entry.split("\n");
      const rule = checkRule({ id: ids.next(), text, hint: hint.join(" ") });
      return { ...rule, id: before.find((each) => each.text === rule.text)?.id ?? rule.id };
    }),
  );
}

export function createRules(deps: AboutDeps): Rules {
  const { settings, ids } = deps;

  function apply(
    by: Moderator,
    verb: "add" | "edit" | "remove",
    id: string,
    { text, hint, position }: RuleChanges = {},
  ): Promise<ServerRule> {
    return decide(deps, by, async ({ tx, record }) => {
      const { rules } = (await settings.hold(tx)).values;
      const at = verb === "add" ? rules.length : rules.findIndex((each) => each.id === id);
      if (at < 0) throw notFound("Rule");
      const before = rules[at] ?? { text: "", hint: "" };
      const rule = checkRule({ id, text: text ?? before.text, hint: hint ?? before.hint });
      const after = rules.filter((each) => each.id !== id);
      const place = position ?? at + 1;
      if (!Number.isInteger(place) || place < 1 || place > after.length + 1)
        throw invalid(`position must be a whole number from 1 to ${after.length + 1}`);
      if (verb !== "remove") after.splice(place - 1, 0, rule);
      await settings.write(tx, { rules: after.length > 0 ? checkAll(after) : undefined });
      await record(`rule.${verb}`, id, rulesToText([rule]));
      return rule;
    });
  }

  return {
    add: (by, rule) => apply(by, "add", ids.next(), rule),
    edit: (by, id, changes) => apply(by, "edit", id, changes),
    remove: (by, id) => apply(by, "remove", id),
  };
}

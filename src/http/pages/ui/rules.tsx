import { useServer } from "../frame/server.js";
import type { Markup } from "../frame/visit.js";
import { Section } from "./page.js";

export function ServerRules(): Markup {
  const { rules } = useServer().values;
  return (
    <>
      {rules.length > 0 && (
        <Section title="Rules">
          <ol class="rules" id="rules">
            {rules.map((rule) => (
              <li dir="auto">
                {rule.text}
                {rule.hint && <p class="quiet">{rule.hint}</p>}
              </li>
            ))}
          </ol>
        </Section>
      )}
    </>
  );
}

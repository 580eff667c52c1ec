import { Page } from "../ui/page.js";
import type { Markup } from "./visit.js";

/** For a form that arrives after its session has ended. The browser will not bring its text back. */
export function Unsent({ text, signIn }: { text: string; signIn: string }): Markup {
  return (
    <Page title="You are signed out" narrow>
      <section class="card">
        <label class="field">
          <span>This was not sent. Copy it, then sign in.</span>
          <textarea rows={8} dir="auto" autocomplete="off" readonly>{`\n${text}`}</textarea>
        </label>
        <a href={signIn}>Sign in</a>
      </section>
    </Page>
  );
}

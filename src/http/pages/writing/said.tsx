import type { Child } from "hono/jsx";
import type { Attachment } from "../../../features/media/index.js";
import type { Markup } from "../frame/visit.js";
import { Thumbnail } from "./files.js";

interface SaidProps {
  warning: Child;
  options: string[] | undefined;
  files: Attachment[];
  children: Child;
}

/** What a post once said, or is going to: nothing to vote in, and the alt texts written out. */
export function Said({ warning, options, files, children }: SaidProps): Markup {
  const body = (
    <div class="stack">
      {children}
      {options && (
        <ul aria-label="Poll">
          {options.map((title) => (
            <li>
              <bdi>{title}</bdi>
            </li>
          ))}
        </ul>
      )}
      {files.map((file) => (
        <div class="file">
          <Thumbnail of={file} />
          <p class="quiet note" dir="auto">
            {file.description ?? "No alt text"}
          </p>
        </div>
      ))}
    </div>
  );
  if (!warning) return body;
  return (
    <details class="warning">
      <summary>{warning}</summary>
      {body}
    </details>
  );
}

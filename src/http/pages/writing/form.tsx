import type { Child } from "hono/jsx";
import { type Attachment, MEBIBYTE } from "../../../features/media/index.js";
import { hasEnded, type Poll, type Visibility } from "../../../features/posts/index.js";
import { useServer } from "../frame/server.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { Check, Field, Form, Select, Submit, TextArea } from "../ui/forms.js";
import { Icon, type IconName } from "../ui/icons.js";
import { VISIBILITY_WORDS } from "../ui/post.js";
import { counted } from "../ui/words.js";
import {
  including,
  languageChoices,
  POLL_LENGTHS,
  QUOTE_CHOICES,
  REPLY_CHOICES,
} from "./choices.js";
import { FileRow } from "./files.js";
import type { Writing } from "./writing.js";

const ACCEPTED = "image/*,video/*,audio/*";

interface WritingProps {
  action: string;
  writing: Writing;
  /** The page that opens this draft by itself. The script keeps it under that name. */
  home: string;
  label: string;
  submit: string;
  files: Attachment[];
  /** Absent in an edit, which can change neither who sees a post nor its time. */
  visibilities?: Visibility[];
  /** The poll that an edit starts from. */
  poll?: Poll;
  id?: string;
  /** What to know before sending it. */
  children?: Child;
}

/** The form of a new post, a reply and an edit. */
export function WritingForm(props: WritingProps): Markup {
  const { action, writing, home, label, submit, files, visibilities, poll, id, children } = props;
  const { c, me } = useVisit();
  const limits = useServer().values;
  const { reply_to, quote, to, redraft, widest, nonce, version } = writing;
  return (
    <Form
      action={action}
      id={id}
      class="card compose"
      hidden={{ reply_to, quote, to, redraft, widest, nonce, version }}
      data-account={me?.accountId}
      data-home={home}
      // It holds what no address would bring back.
      data-unsaved={c.req.method === "POST" ? "" : undefined}
      files
    >
      {children}
      <div class="words">
        <TextArea name="text" label={label} value={writing.text} dir="auto" />
        <output data-limit={limits.post_length} aria-live="off" />
      </div>
      <ul
        class="files"
        aria-label="Files"
        data-most={Math.max(limits.post_attachments, writing.kept.length)}
        data-image-bytes={limits.image_size * MEBIBYTE}
        data-video-bytes={limits.video_size * MEBIBYTE}
      >
        {files.map((file) => (
          <FileRow
            file={file}
            description={writing.descriptions[file.id] ?? file.description}
            kept={writing.kept.includes(file.id)}
          />
        ))}
      </ul>
      <div class="tools">
        <FileFields taken={writing.kept.length} />
        <button type="button" class="tool scripted" data-choose={ACCEPTED}>
          <Icon name="picture" /> Files
        </button>
        <PollFields writing={writing} poll={poll} />
        <Tool
          icon="warning"
          name="Warning"
          open={writing.spoiler || (writing.sensitive && files[0])}
        >
          <Field name="spoiler" label="Content warning" value={writing.spoiler} dir="auto" />
          <Check name="sensitive" label="Mark the files as sensitive" checked={writing.sensitive} />
        </Tool>
        <button type="button" class="tool scripted" data-emoji>
          <Icon name="smile" /> Emoji
        </button>
        {visibilities && (
          <Tool icon="clock" name="Later" open={writing.at}>
            <TimeFields at={writing.at} zone={writing.zone} />
            <div class="actions">
              <a href="/scheduled">Scheduled posts</a>
              <Clear>Clear the time</Clear>
            </div>
          </Tool>
        )}
        <OptionFields writing={writing} />
      </div>
      <div class="said" role="alert" />
      <div class="send">
        {visibilities ? (
          <Select
            name="visibility"
            label="Who can see it"
            options={visibilities.map((each) => [each, VISIBILITY_WORDS[each]])}
            value={writing.visibility}
          />
        ) : (
          <p class="quiet">{writing.visibility && VISIBILITY_WORDS[writing.visibility]}</p>
        )}
        <Submit>{submit}</Submit>
      </div>
    </Form>
  );
}

interface ToolProps {
  icon: IconName;
  name: string;
  open?: unknown;
  class?: string;
  children: Child;
}

function Tool({ icon, name, open, children, ...rest }: ToolProps): Markup {
  return (
    <details open={Boolean(open)} {...rest}>
      <summary class="tool">
        <Icon name={icon} /> {name}
      </summary>
      <div class="stack panel">{children}</div>
    </details>
  );
}

function Clear({ children }: { children: Child }): Markup {
  return (
    <button type="button" class="plain scripted" data-clear>
      {children}
    </button>
  );
}

function FileFields({ taken }: { taken: number }): Markup {
  const { post_attachments, image_size, video_size } = useServer().values;
  // One field is always there, to replace a file that is not kept.
  const length = Math.max(1, post_attachments - taken);
  return (
    <Tool icon="picture" name="Files" class="unscripted">
      {Array.from({ length }, (_, index) => (
        <div class="inline">
          <Field
            name={`images[${index}][file]`}
            label={`File ${index + 1}`}
            type="file"
            accept={ACCEPTED}
          />
          <Field
            name={`images[${index}][description]`}
            label={`Alt text ${index + 1}`}
            placeholder="Describe it for those who cannot see it"
          />
        </div>
      ))}
      <small>
        A picture can have {image_size} MiB, and a video or a sound {video_size} MiB.
      </small>
    </Tool>
  );
}

export function votesIn({ options }: Poll): number {
  return options.reduce((total, { votes }) => total + votes, 0);
}

function PollFields({ writing, poll }: Pick<WritingProps, "writing" | "poll">): Markup {
  const { poll_options, poll_option_length } = useServer().values;
  const { options, lasts } = writing;
  const ended = poll && hasEnded(poll, useVisit().kith.clock.now());
  const lengths = including(lasts, "As long as before", POLL_LENGTHS);
  const votes = poll ? votesIn(poll) : 0;
  return (
    <Tool icon="poll" name="Poll" open={options[0] ?? poll}>
      <div class="stack options">
        {Array.from({ length: Math.max(poll_options, options.length) }, (_, index) => (
          <Field
            name={`options[${index}]`}
            label={`Option ${index + 1}`}
            value={options[index]}
            placeholder={`Up to ${counted(poll_option_length, "character")}`}
            dir="auto"
          />
        ))}
      </div>
      <Select
        name="lasts"
        label="Open for"
        options={
          poll ? [["", ended ? "It has ended" : "Until it was to end"], ...POLL_LENGTHS] : lengths
        }
        value={lasts}
      />
      <Check name="multiple" label="Allow several choices" checked={writing.multiple} />
      <Check
        name="hide_totals"
        label="Hide the totals until it ends"
        checked={writing.hide_totals}
      />
      {votes > 0 && (
        <Check
          name="lose_votes"
          label={`Discard its ${counted(votes, "vote")} if I change the poll`}
          hint="Other options, or another number of choices, make it a new poll."
        />
      )}
      <Clear>Remove the poll</Clear>
    </Tool>
  );
}

/** The script changes a time in UTC to the same one in the browser's zone. */
export function TimeFields({ at, zone }: Pick<Writing, "at" | "zone">): Markup {
  return (
    <div class="inline times">
      <Field name="at" label="Post it at" type="datetime-local" value={at} />
      <Field
        name="zone"
        label="Time zone"
        hint="Such as Europe/Berlin, or UTC"
        value={zone}
        autocapitalize="none"
        spellcheck={false}
      />
    </div>
  );
}

function OptionFields({ writing: { language, replies, quotes } }: { writing: Writing }): Markup {
  return (
    <Tool icon="settings" name="Options">
      <div class="inline times">
        <Select
          name="language"
          label="Language"
          options={including(language, language || "Not stated", languageChoices())}
          value={language}
        />
        <Select
          name="replies"
          label="Who may reply"
          options={including(replies, replies ? "As before" : "As in my settings", REPLY_CHOICES)}
          value={replies}
        />
        <Select
          name="quotes"
          label="Who may quote"
          options={including(quotes, "As in my settings", QUOTE_CHOICES)}
          value={quotes}
        />
      </div>
      <small>
        People you mention may always reply. Others can quote only a public or an unlisted post.
      </small>
    </Tool>
  );
}

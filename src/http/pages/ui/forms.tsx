import { type Child, createContext, useContext } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";
import { flag } from "../../requests/fields.js";
import { CSRF_FIELD, csrfToken } from "../frame/csrf.js";
import { BACK_FIELD, here } from "../frame/navigation.js";
import { type Markup, useVisit } from "../frame/visit.js";

/** What was typed into the enclosing form, if it is the one that was just refused. */
const Typed = createContext<Record<string, unknown> | undefined>(undefined);
/** Anything longer is not sent back. */
const MAX_RETYPED_LENGTH = 100_000;

type Hidden = Record<string, string | undefined>;

interface FormProps {
  action: string;
  hidden?: Hidden;
  files?: boolean;
  id?: string;
  class?: string;
  /** The id of the element that it changes: the page returns there, or a script swaps only that. */
  changes?: string;
  children: Child;
}

export function Form({ action, hidden, files, changes, children, ...rest }: FormProps): Markup {
  const visit = useVisit();
  const back = changes ? `${here(visit).replace(/#.*/, "")}#${changes}` : here(visit);
  const fields = { ...hidden, [CSRF_FIELD]: csrfToken(visit), [BACK_FIELD]: back };
  return (
    <form
      method="post"
      action={action}
      enctype={files ? "multipart/form-data" : undefined}
      data-changes={changes}
      // Going back, a browser would fill it in again: with older words, or for the next member.
      autocomplete={visit.me ? "off" : undefined}
      {...rest}
    >
      {Object.entries(fields).map(
        ([name, value]) => value !== undefined && <input type="hidden" name={name} value={value} />,
      )}
      <Typed.Provider value={visit.notice && action === visit.c.req.path ? visit.typed : undefined}>
        {children}
      </Typed.Provider>
    </form>
  );
}

interface ActionProps extends Pick<FormProps, "action" | "hidden" | "changes" | "children"> {
  look?: "primary" | "danger" | "plain";
}

/** A form that is only a button. */
export function Action({ look, children, ...form }: ActionProps): Markup {
  return (
    <Form class="action" {...form}>
      <button type="submit" class={look}>
        {children}
      </button>
    </Form>
  );
}

/** Folded, so that it takes two presses. The children say what follows from it. */
export function DeleteAction(props: { action: string; thing: string; children: Child }): Markup {
  return (
    <details>
      <summary>Delete this {props.thing}…</summary>
      <div class="stack">
        <p>{props.children}</p>
        <Action action={props.action} look="danger">
          Delete {props.thing}
        </Action>
      </div>
    </details>
  );
}

export function Submit({ children }: { children: Child }): Markup {
  return (
    <button type="submit" class="primary">
      {children}
    </button>
  );
}

interface Labelled {
  name: string;
  label: string;
  hint?: Child;
}

function useValue(name: string, initial: string | undefined): string | undefined {
  // `fields[0][name]` was read into a tree.
  const typed = name
    .split(/[[\]]+/)
    .filter(Boolean)
    .reduce<unknown>((tree, key) => (tree as Record<string, unknown>)?.[key], useContext(Typed));
  return typeof typed === "string" && typed.length <= MAX_RETYPED_LENGTH ? typed : initial;
}

function Label({ label, hint, children }: Omit<Labelled, "name"> & { children: Child }): Markup {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child
    <label class="field">
      <span>{label}</span>
      {children}
      {hint && <small>{hint}</small>}
    </label>
  );
}

type InputProps = Labelled & { value?: string } & JSX.IntrinsicElements["input"];

export function Field({ label, hint, value, ...input }: InputProps): Markup {
  const shown = useValue(input.name, value);
  return (
    <Label label={label} hint={hint}>
      <input type="text" {...input} value={input.type === "password" ? undefined : shown} />
    </Label>
  );
}

/** For names and addresses, which phones would otherwise correct. */
export const VERBATIM = { autocapitalize: "none", spellcheck: false, required: true } as const;

type TextProps = Labelled & { value?: string } & JSX.IntrinsicElements["textarea"];

export function TextArea({ label, hint, value, ...area }: TextProps): Markup {
  return (
    <Label label={label} hint={hint}>
      {/* Browsers drop a first line break, so the text keeps its own. */}
      <textarea rows={3} {...area}>{`\n${useValue(area.name, value) ?? ""}`}</textarea>
    </Label>
  );
}

export type Option = [value: string, label: string, hint?: string];
type ChoiceProps = Labelled & { options: Option[]; value?: string };

export function Select({ name, label, hint, options, value }: ChoiceProps): Markup {
  const chosen = useValue(name, value);
  return (
    <Label label={label} hint={hint}>
      <select name={name}>
        {options.map(([option, text]) => (
          <option value={option} selected={option === chosen}>
            {text}
          </option>
        ))}
      </select>
    </Label>
  );
}

export function Radios({ name, label, options, value }: ChoiceProps): Markup {
  const chosen = useValue(name, value ?? options[0]?.[0]);
  return (
    <fieldset>
      <legend>{label}</legend>
      {options.map(([option, text, hint]) => (
        <Choice
          label={text}
          hint={hint}
          type="radio"
          name={name}
          value={option}
          checked={option === chosen}
        />
      ))}
    </fieldset>
  );
}

/** Reads a `Check`. Browsers send nothing for one that is not ticked. */
export const ticked = flag.transform(Boolean);

export function Check({ checked, ...choice }: Labelled & { checked?: boolean }): Markup {
  const typed = useContext(Typed);
  return <Choice {...choice} type="checkbox" checked={typed ? choice.name in typed : checked} />;
}

export function Choice({ label, hint, ...input }: InputProps): Markup {
  return (
    <label class="choice">
      <input {...input} />
      <span>
        {label}
        {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}

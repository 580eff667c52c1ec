import { MIN_PASSWORD_LENGTH } from "../../../features/auth/index.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { Field, VERBATIM } from "../ui/forms.js";

export function NewAccountFields(): Markup {
  return (
    <>
      <Field
        name="username"
        label="Username"
        hint={`Letters, digits and underscores. You will be @name@${useVisit().kith.config.handleDomain}, for good.`}
        autocomplete="username"
        maxlength={30}
        autofocus
        {...VERBATIM}
      />
      <NewPassword name="password" label="Password" />
    </>
  );
}

export function NewPassword(field: { name: string; label: string }): Markup {
  return (
    <Field
      {...field}
      hint={`At least ${MIN_PASSWORD_LENGTH} characters.`}
      type="password"
      autocomplete="new-password"
      minlength={MIN_PASSWORD_LENGTH}
      required
    />
  );
}

export function CurrentPassword({ name = "password", label = "Your password" }): Markup {
  return (
    <Field name={name} label={label} type="password" autocomplete="current-password" required />
  );
}

export function EmailField({ hint, required }: { hint?: string; required?: boolean }): Markup {
  const label = required ? "Email address" : "Email address (optional)";
  return (
    <Field
      name="email"
      label={label}
      hint={hint}
      type="email"
      autocomplete="email"
      required={required}
    />
  );
}

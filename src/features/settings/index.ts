export {
  everyLimit,
  HIGHEST_LIMITS,
  LIMIT_NAMES,
  LIMITS,
  type LimitName,
  type Limits,
} from "./limits.js";
export { createServerSettings, type ServerSettings, type ServerState } from "./settings.js";
export {
  AUDIENCES,
  defaultValues,
  REGISTRATIONS,
  type Registration,
  type ServerPicture,
  type ServerRule,
  type ServerText,
  type ServerValues,
  TEXT_NAMES,
  type TextName,
  takesSignUps,
} from "./values.js";

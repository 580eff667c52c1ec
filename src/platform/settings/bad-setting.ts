import { KithError } from "../../base/errors.js";

export function badSetting(name: string, problem: string): KithError {
  return new KithError(500, "bad_setting", `${name} ${problem}`);
}

import { isDeepStrictEqual } from "node:util";
import { quoted } from "../../base/text/excerpt.js";
import { decide, type Moderator, requireAdmin } from "../moderation/index.js";
import type { ServerText, ServerValues, TextName } from "../settings/index.js";
import type { AboutDeps } from "./context.js";
import { checkKey, isTextName, READERS, readText, type SettingKey, written } from "./keys.js";
import { rulesFromText } from "./rules.js";

/** As an admin types them. A blank, or `null` for the picture, brings back the default. */
export type SettingChanges = Partial<Record<Exclude<SettingKey, "picture">, string>> & {
  picture?: Blob | null;
};

/** Makes all the changes or none, and logs those that change something. */
export async function changeSettings(
  deps: AboutDeps,
  by: Moderator,
  { picture, rules, ...typed }: SettingChanges,
): Promise<void> {
  const { db, ids, settings, media } = deps;
  await requireAdmin(db, by);
  const values = new Map<keyof ServerValues, unknown>();
  const texts = new Map<TextName, ServerText | undefined>();
  for (const [name, given] of Object.entries(typed)) {
    if (given === undefined) continue;
    const [key, text] = [checkKey(name) as keyof typeof typed, given.trim()];
    if (isTextName(key)) texts.set(key, text ? readText(deps, key, text) : undefined);
    else values.set(key, text ? await READERS[key](text, deps) : undefined);
  }
  if (picture !== undefined)
    values.set("picture", picture ? await media.serverPictures.save(picture) : undefined);
  // It would describe a picture that is gone.
  if (picture === null) values.set("picture_description", undefined);

  await decide(deps, by, async ({ tx, record }) => {
    const { chosen, values: before } = await settings.hold(tx);
    if (rules !== undefined)
      values.set(
        "rules",
        rules.trim() ? rulesFromText(rules.trim(), before.rules, ids) : undefined,
      );
    for (const [key, value] of values) {
      if (isDeepStrictEqual(value, chosen[key])) continue;
      await settings.write(tx, { [key]: value });
      if (key === "picture" && before.picture)
        await media.serverPictures.discard(tx, before.picture);
      if (value === undefined) await record("setting.reset", key);
      else if (key === "contact_account") await record("setting.change", key, typed[key]);
      else
        await record("setting.change", key, await written(deps, key, { ...before, [key]: value }));
    }
    for (const [name, text] of texts) {
      if (text?.markdown === (await settings.text(name, tx))?.markdown) continue;
      await settings.writeText(tx, name, text);
      await record(text ? "setting.change" : "setting.reset", name, text && quoted(text.markdown));
    }
  });
}

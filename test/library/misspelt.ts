// Compiled with the examples. Each marked line must fail to compile, and all others must not.
import { type Kith, PUBLIC } from "kith-server";
import { Article, Create, Image, Like, Note, type Typed } from "kith-server/vocabulary";

export async function mistakes(kith: Kith) {
  // @ts-expect-error
  Article({ contnet: "a" });
  // @ts-expect-error
  Article({ content: 5 });
  // @ts-expect-error
  Article({ attachment: [{ type: "Imag", url: "a" }] });
  // @ts-expect-error
  Article({ attachment: [{ type: "Image", ulr: "a" }] });
  // @ts-expect-error
  Article({ actor: "a" });
  // @ts-expect-error
  ({ type: "Ntoe", content: "a" }) satisfies Note;
  // @ts-expect-error
  ({ type: "Artcle" }) satisfies Typed<"Article">;
  // @ts-expect-error
  kith.inbox.when("Craete", () => {});
  // @ts-expect-error
  kith.inbox.when("Like", ({ activity }) => activity.objcet);
  // @ts-expect-error
  kith.on("mentoin", () => {});
  // @ts-expect-error
  kith.on("follow", ({ post }) => post);
  // @ts-expect-error
  await kith.publish("me", { text: "a", html: "a" });
  // @ts-expect-error
  await kith.publish("me", { text: "a", visibility: "followers" });

  const article = Article({ name: "a", to: PUBLIC, attachment: [Image({ url: "a" })] });
  const { object } = await kith.send("me", article);
  (await kith.send("me", Create({ object: article }))).id satisfies string;
  (await kith.send("me", { type: "Note", content: "a" })).object.id satisfies string;
  await kith.send("me", Like({ object: object.id }));
  kith.inbox.when("Create", ({ object }) => object?.type === "Question" && object.oneOf);
  kith.relationships.subscribe(({ recipients }) => recipients satisfies string[]);
  (await kith.relationships.get("me", "you")).createdAt satisfies number | null;
}

export async function results(kith: Kith): Promise<(string | null | undefined)[]> {
  const { object } = await kith.send(news, Note({ content: "Hello" }));
  // @ts-expect-error
  object.contnet;
  kith.inbox.when("Create", ({ object }) => [object?.id.length, object?.content?.length]);
  return [object.content, (await kith.send(news, Create({ object: Note() }))).object.id];
}

import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import type { Page } from "../../base/page.js";
import type { Account } from "../../features/accounts/index.js";
import type { EdgeFeatures, Queryable } from "../../features/features.js";
import { abridgeAccounts, type Post, type ViewOptions } from "../../features/posts/index.js";
import { accountEntity } from "./entities/account.js";
import { filterResultEntity } from "./entities/filter.js";
import { type Rendering, statusEntity, statusJson } from "./entities/status.js";

/** Turns accounts and posts into entities, loading what that takes in a constant number of statements. */
export interface Presenter {
  /** Without `moved`, for an account that is a part of something else. */
  briefAccount(account: Account): JsonObject;
  account(account: Account): Promise<JsonObject>;
  accounts(accounts: Account[]): Promise<JsonObject[]>;
  accountPage(page: Page<Account>): Promise<Page<JsonObject>>;
  status(viewerId: Id | null, post: Post, options?: ViewOptions): Promise<JsonObject>;
  statuses(viewerId: Id | null, posts: Post[], options?: ViewOptions): Promise<JsonObject[]>;
  /** As JSON text. */
  statusPage(viewerId: Id | null, page: Page<Post>, on?: Queryable): Promise<Page<string>>;
  rendering(viewerId: Id | null): Rendering;
}

export function createPresenter(features: EdgeFeatures): Presenter {
  const { media, config, clock } = features;
  const briefAccount = (account: Account): JsonObject => accountEntity(account, media);
  const rendering = (viewerId: Id | null): Rendering => ({
    media,
    origin: config.origin,
    now: clock.now(),
    viewerId,
  });

  async function accounts(list: Account[]): Promise<JsonObject[]> {
    const targets = await features.accounts.getMany(
      list.flatMap(({ movedToId }) => movedToId ?? []),
    );
    return abridgeAccounts(list).map((account) => {
      const target = targets.find(({ id }) => id === account.movedToId);
      return target
        ? { ...briefAccount(account), moved: briefAccount(target) }
        : briefAccount(account);
    });
  }

  async function render<Status>(
    viewerId: Id | null,
    posts: Post[],
    as: (...parts: Parameters<typeof statusEntity>) => Status,
    options?: ViewOptions,
  ): Promise<Status[]> {
    const how = rendering(viewerId);
    const on = options?.on ?? features.reads.glance();
    const [views, match] = await Promise.all([
      features.posts.views(viewerId, posts, { ...options, on }),
      viewerId && posts.length > 0 ? features.timelines.filters.matcher(viewerId, on) : undefined,
    ]);
    if (match)
      how.filtersOf = (view) => match(view.post, view.original?.post).map(filterResultEntity);
    return views.map((view) => as(view, how, how.filtersOf?.(view)));
  }
  const statuses: Presenter["statuses"] = (viewerId, posts, options) =>
    render(viewerId, posts, statusEntity, options);

  return {
    briefAccount,
    account: async (account) => only(await accounts([account])),
    accounts,
    accountPage: async (page) => ({ ...page, items: await accounts(page.items) }),
    status: async (viewerId, post, options) => only(await statuses(viewerId, [post], options)),
    statuses,
    statusPage: async (viewerId, page, on) => ({
      ...page,
      items: await render(viewerId, page.items, statusJson, { on }),
    }),
    rendering,
  };
}

function only([entity]: JsonObject[]): JsonObject {
  if (!entity) throw notFound("Record");
  return entity;
}

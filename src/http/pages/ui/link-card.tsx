import type { Account } from "../../../features/accounts/index.js";
import type { Card } from "../../../features/previews/index.js";
import { type Markup, useVisit } from "../frame/visit.js";
import { NameLink } from "./people.js";

interface LinkCardProps {
  of: Card;
  /** The account that the page credits. */
  creator?: Account;
  pictured: boolean;
}

/** It names the host that the link leads to, since a page can call itself anything. */
export function LinkCard({ of, creator, pictured }: LinkCardProps): Markup {
  const { media } = useVisit().kith;
  const { url, title, description, authorName, language, image } = of;
  return (
    <div class="preview">
      <a href={url} rel="nofollow noopener noreferrer" target="_blank">
        {pictured && image && (
          <img src={media.publicUrl(image.url, "preview")} alt={image.description} loading="lazy" />
        )}
        <span lang={language} dir="auto">
          <small>
            {new URL(url).host}
            {authorName && !creator && (
              <>
                {" · "}
                <bdi>{authorName}</bdi>
              </>
            )}
          </small>
          <strong>{title}</strong>
          {description && <small>{description}</small>}
        </span>
      </a>
      {creator && (
        <p class="quiet">
          By <NameLink of={creator} />
        </p>
      )}
    </div>
  );
}

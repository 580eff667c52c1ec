import type { Attachment } from "../../../features/media/index.js";
import { type Markup, useVisit } from "../frame/visit.js";

export function File({ attachment }: { attachment: Attachment }): Markup {
  const { media } = useVisit().kith;
  const { kind, url, description, width, height, playback } = attachment;
  const src = media.publicUrl(url);
  const preview = media.previewUrl(attachment);
  if (kind === "unknown") return <a href={url}>{description ?? "Attached file"}</a>;
  if (kind === "image") {
    const alt = description ?? "Attachment without a description";
    return (
      <a href={src}>
        <img
          src={preview}
          alt={alt}
          title={description}
          width={width}
          height={height}
          loading="lazy"
        />
      </a>
    );
  }
  const Player = kind;
  const poster = kind === "video" ? preview : undefined;
  return (
    <Player
      src={src}
      poster={poster}
      aria-label={description}
      loop={playback?.silent}
      controls
      preload="none"
    />
  );
}

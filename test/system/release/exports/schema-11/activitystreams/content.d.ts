import type { JsonObject } from "../core/json.js";
export interface Content {
    /** Sanitised. */
    html: string;
    /** Plain text; empty when there is none. */
    contentWarning: string;
}
/** Everything that a post says, as one piece of HTML that an app made for Notes can show. */
export declare function readContent(post: JsonObject, url: string, attachedLinks: string[]): Content;
/** Sanitised HTML from text of the given media type, which by default is HTML. */
export declare function richTextOf(source: string, mediaType?: string): string;

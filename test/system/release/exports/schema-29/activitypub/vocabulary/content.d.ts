import type { JsonObject } from "../../base/json.js";
import type { OnImage } from "../../base/text/allow-list.js";
export declare const MAX_TITLE_LENGTH = 500;
export interface Content {
    /** Sanitised. */
    html: string;
    /** Plain text; empty when there is none. */
    contentWarning: string;
}
/** Everything that a post says, as one piece of HTML that an app made for Notes can show. */
export declare function readContent(post: JsonObject, url: string, attachedLinks: string[], onImage: OnImage): Content;
/** What stands for a quote where it is not shown. */
export declare function quoteLine(url: string): string;
/** Sanitised HTML from text of the given media type, which by default is HTML. */
export declare function richTextOf(source: string, mediaType?: string, onImage?: OnImage): string;

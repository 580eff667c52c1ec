import type { JsonObject } from "../../base/json.js";
import { type Link } from "./fields.js";
export declare const MAX_ATTACHMENTS = 20;
export declare const MAX_DESCRIPTION_LENGTH = 10000;
export interface Attachment extends Link {
    kind: "image" | "video" | "audio" | "unknown";
    previewUrl?: string;
    description?: string;
    blurhash?: string;
    /** In seconds. */
    duration?: number;
    /** From -1 to 1, rightwards and upwards from the centre. */
    focus?: {
        x: number;
        y: number;
    };
}
/** What a post has attached: files to show, and the URLs of pages to link to. */
export declare function readAttachments(post: JsonObject): {
    files: Attachment[];
    links: string[];
};

export declare const LINK_ATTRIBUTES: {
    rel: string;
    target: string;
};
export declare const BLOCKS: string[];
export type Attributes = Record<string, string>;
/** Says what stands in the place of an `img`: text, a link, or nothing. */
export type OnImage = (attributes: Attributes) => {
    text: string;
    href?: string;
} | undefined;
/** Balanced markup of allowed tags, in which `h1` marks any heading and `div` any other block. */
export declare function keepAllowed(html: string, onImage?: OnImage): string;

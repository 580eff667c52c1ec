import { MINUTE } from "../../../base/clock.js";
import type { Platform } from "../../../platform/platform.js";
import { createMediaGate } from "../gate.js";
import { withScratch } from "../programs/scratch.js";
import { type Ffmpeg, findFfmpeg } from "./ffmpeg.js";
import { playablePlan, sameTypePlan } from "./plan.js";
import { checkFrameSize, probe } from "./probe.js";
import type { CleanRecording, Recording } from "./recording.js";
import { demuxerOf, recordingType } from "./types.js";
import { describe, rewrite, stillOf } from "./with-ffmpeg.js";
import { repack } from "./without-ffmpeg.js";

const INSPECTIONS = { running: 2, waiting: 32 };
/** Few wait, as each holds a request or one of the worker's slots. */
const CONVERSIONS = { running: 2, waiting: 2 };
/** Apart, so that other servers' videos never hold up a member's. */
const REMOTE_FRAMES = { running: 1, waiting: 100 };

/** Called only when its turn comes, so that a queue holds no bytes. */
type Content = () => Promise<Uint8Array | AsyncIterable<Uint8Array>>;

/** The work on video and audio. `extension` is what the content was found to be. */
export interface Recordings {
  /** Undefined if this machine has none that will do. */
  ffmpeg(): Promise<Ffmpeg | undefined>;
  /** Checks an upload, and cleans it if that is quick. */
  accept(content: Content, extension: string): Promise<Recording>;
  /** For one that `accept` gave no bytes for. */
  convert(content: Content, extension: string): Promise<CleanRecording>;
  /** Cleans a file, and keeps its type. */
  cleanInPlace(content: Content, extension: string): Promise<CleanRecording>;
  frameOf(content: Content, extension: string): Promise<Uint8Array | undefined>;
}

export function createRecordings({ config, clock }: Platform): Recordings {
  const inspecting = createMediaGate("videos", INSPECTIONS);
  const converting = createMediaGate("conversions", CONVERSIONS);
  const framing = createMediaGate("previews", REMOTE_FRAMES);
  let search: Promise<Ffmpeg | undefined> | undefined;
  let searchAgainAt = Infinity;

  /** Looked for when first needed, and again now and then, so that installing it needs no restart. */
  function ffmpeg(): Promise<Ffmpeg | undefined> {
    if (search && clock.now() < searchAgainAt) return search;
    searchAgainAt = Infinity;
    search = findFfmpeg(config.ffmpegDir).then((found) => {
      if (!("lacking" in found)) return found;
      searchAgainAt = clock.now() + MINUTE;
      return undefined;
    });
    return search;
  }

  return {
    ffmpeg,

    accept: (content, extension) =>
      inspecting(async () =>
        withScratch(await content(), async (scratch) => {
          const tools = await ffmpeg();
          if (!tools) return repack(scratch, recordingType(extension)?.repackAs ?? extension);
          const source = await probe(tools, scratch.input, demuxerOf(extension));
          if (source.video) checkFrameSize(source.video);
          const still = await stillOf(tools, source, scratch.output);
          const plan = playablePlan(tools, source);
          const recording = plan.quick
            ? await rewrite(tools, source, plan, scratch.output)
            : describe(source, plan.extension);
          return { ...recording, still };
        }),
      ),

    convert: (content, extension) =>
      converting(async () => {
        const tools = await ffmpeg();
        // Not final: another node has it, or the upload would have been refused.
        if (!tools) throw new Error("This node has no ffmpeg to convert an upload with");
        return withScratch(await content(), async ({ input, output }) => {
          const source = await probe(tools, input, demuxerOf(extension));
          return rewrite(tools, source, playablePlan(tools, source), output);
        });
      }),

    cleanInPlace: (content, extension) =>
      converting(async () =>
        withScratch(await content(), async (scratch) => {
          const tools = await ffmpeg();
          if (!tools) return repack(scratch, extension);
          const source = await probe(tools, scratch.input, demuxerOf(extension));
          const still = await stillOf(tools, source, scratch.output).catch(() => undefined);
          const plan = sameTypePlan(source, extension);
          return { ...(await rewrite(tools, source, plan, scratch.output)), still };
        }),
      ),

    async frameOf(content, extension) {
      const tools = await ffmpeg();
      if (!tools) return undefined;
      return framing(async () =>
        withScratch(await content(), async ({ input, output }) => {
          const source = await probe(tools, input, demuxerOf(extension));
          if (source.video) checkFrameSize(source.video);
          return stillOf(tools, source, output);
        }),
      );
    },
  };
}

import { KithError } from "../../../base/errors.js";
import type { Dimensions } from "../dimensions.js";
import { MAX_VIDEO_PIXELS, QUICK_RUN } from "../limits.js";
import { runProgram } from "../programs/run.js";
import { type Ffmpeg, inputArguments } from "./ffmpeg.js";

/** As ffprobe prints it. */
interface Stream {
  index: number;
  codec_type?: string;
  codec_name?: string;
  width?: number;
  height?: number;
  pix_fmt?: string;
  color_transfer?: string;
  field_order?: string;
  sample_aspect_ratio?: string;
  avg_frame_rate?: string;
  channels?: number;
  sample_rate?: string;
  nb_frames?: string;
  duration?: string;
  disposition?: { default?: number; attached_pic?: number };
  side_data_list?: { rotation?: number }[];
}

/** Its size is the one that it is shown at. */
export interface Picture extends Dimensions {
  index: number;
  codec: string;
  pixelFormat?: string;
  /** A fraction, such as 30000/1001. */
  frameRate?: string;
  fps: number;
  hdr: boolean;
  interlaced: boolean;
}

export interface Sound {
  index: number;
  codec: string;
  channels: number;
}

/** The one picture and the one sound of a file that Kith keeps. */
export interface Probe {
  path: string;
  demuxer: string;
  /** In seconds. A browser's own recordings do not say. */
  duration?: number;
  video?: Picture;
  audio?: Sound;
  cover?: Picture;
  /** It holds more than it plays, which a copy would give away. */
  trimmed: boolean;
}

/** In seconds. Encoders add a little at each end. */
const SLACK = 0.25;
const AAC_FRAME = 1024;

const ENTRIES =
  "format=duration:stream_disposition=default,attached_pic:stream_side_data=rotation:stream=index," +
  "codec_type,codec_name,width,height,pix_fmt,color_transfer,field_order,sample_aspect_ratio," +
  "avg_frame_rate,channels,sample_rate,nb_frames,duration";

export async function probe({ ffprobe }: Ffmpeg, path: string, demuxer: string): Promise<Probe> {
  const args = [...inputArguments(path, demuxer), "-of", "json", "-show_entries", ENTRIES];
  const printed: { streams?: Stream[]; format?: { duration?: string } } = JSON.parse(
    (await runProgram(ffprobe, args, QUICK_RUN)).stdout,
  );
  const streams = (printed.streams ?? [])
    .filter((stream) => stream.codec_name)
    .sort((a, b) => (b.disposition?.default ?? 0) - (a.disposition?.default ?? 0));
  const pictures = streams.filter(({ codec_type, width }) => codec_type === "video" && width);
  const video = pictures.find((stream) => !stream.disposition?.attached_pic);
  const cover = pictures.find((stream) => stream.disposition?.attached_pic);
  const audio = streams.find(({ codec_type, channels }) => codec_type === "audio" && channels);
  if (!video && !audio) {
    throw new KithError(422, "unreadable_media", "file has no video or audio that can be read");
  }
  return {
    path,
    demuxer,
    duration: Number(printed.format?.duration) || undefined,
    video: video && pictureOf(video),
    cover: cover && pictureOf(cover),
    trimmed: [video, audio].some(
      (stream) => stream && secondsIn(stream) > Number(stream.duration) + SLACK,
    ),
    audio: audio && {
      index: audio.index,
      codec: audio.codec_name ?? "",
      channels: audio.channels ?? 0,
    },
  };
}

export function checkFrameSize({ width, height }: Dimensions): void {
  if (width * height <= MAX_VIDEO_PIXELS) return;
  const message = `file is ${width}x${height}; the limit is ${MAX_VIDEO_PIXELS} pixels`;
  throw new KithError(422, "too_many_pixels", message);
}

/** Zero if it is unknown. */
function secondsIn({ codec_name, nb_frames, sample_rate, avg_frame_rate }: Stream): number {
  const rate = codec_name === "aac" ? Number(sample_rate) / AAC_FRAME : ratioOf(avg_frame_rate);
  return (rate && Number(nb_frames) / rate) || 0;
}

function pictureOf(stream: Stream): Picture {
  const wide = Math.round((stream.width ?? 0) * (ratioOf(stream.sample_aspect_ratio) || 1));
  const high = stream.height ?? 0;
  const rotation = stream.side_data_list?.find((data) => data.rotation)?.rotation ?? 0;
  const [width, height] = Math.abs(rotation) % 180 === 90 ? [high, wide] : [wide, high];
  const fps = ratioOf(stream.avg_frame_rate);
  return {
    index: stream.index,
    codec: stream.codec_name ?? "",
    width,
    height,
    pixelFormat: stream.pix_fmt,
    frameRate: fps ? stream.avg_frame_rate : undefined,
    fps,
    hdr: ["smpte2084", "arib-std-b67"].includes(stream.color_transfer ?? ""),
    interlaced: /^[tb]{2}$/.test(stream.field_order ?? ""),
  };
}

/** Zero if it is unknown. */
function ratioOf(fraction = ""): number {
  const [above = 0, below = 0] = fraction.split(/[:/]/).map(Number);
  return below ? above / below : 0;
}

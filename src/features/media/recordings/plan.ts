// What ffmpeg is told to make of a file.
import { type Dimensions, scaledTo } from "../dimensions.js";
import { MAX_CONVERTED_BYTES, MAX_CONVERTED_PIXELS, MAX_FRAME_RATE } from "../limits.js";
import { THREADS } from "../programs/run.js";
import type { Ffmpeg } from "./ffmpeg.js";
import type { Picture, Probe, Sound } from "./probe.js";

export interface Plan {
  extension: string;
  /** Options for the picture and the sound, separated by spaces. */
  streams: string;
  /** It takes so little time that a request can wait for it. */
  quick: boolean;
}

/** The units of the picture itself. The rest, such as SEI, are where cameras put their notes. */
const PICTURE_UNITS: Record<string, string> = {
  h264: "-bsf:v filter_units=pass_types=1-5|7|8",
  hevc: "-bsf:v filter_units=pass_types=0-34 -tag:v hvc1",
};
/** HDR is in BT.2020, whether or not its tags say so. */
const TONE_MAP =
  "setparams=color_primaries=bt2020:colorspace=bt2020nc,zscale=t=linear:npl=100,format=gbrpf32le,zscale=p=bt709,tonemap=hable:desat=0," +
  "zscale=t=bt709:m=bt709:r=tv,format=yuv420p";
const AUDIO_BITRATE = 192_000;
const VIDEO_BITRATE = 8_000_000;

/** For a new upload: H.264 and AAC in MP4, or MP3, which every browser and app plays. */
export function playablePlan(ffmpeg: Ffmpeg, source: Probe): Plan {
  const { video, audio, duration = 1, demuxer, trimmed } = source;
  // With room for the container, and for the encoder's misses.
  const budget = (0.85 * 8 * MAX_CONVERTED_BYTES) / duration;
  const keepsSound = !audio || (audio.codec === "aac" && demuxer !== "aac" && !trimmed);
  if (!video) {
    return keepsSound
      ? { extension: "m4a", streams: "-c:a copy", quick: true }
      : { extension: "mp3", streams: encodeSound("libmp3lame", audio, budget), quick: false };
  }
  const keepsPicture = isPlayable(video) && !trimmed;
  const picture = keepsPicture ? "-c:v copy" : encodePicture(ffmpeg, video, budget * 0.75);
  const sound = keepsSound ? "-c:a copy" : encodeSound("aac", audio, budget * 0.25);
  return {
    extension: "mp4",
    streams: `${picture} ${PICTURE_UNITS.h264} ${sound}`,
    // Apps take a GIF for an image, and do not expect to wait for one.
    quick: (keepsPicture && keepsSound) || demuxer === "gif",
  };
}

/** For a file whose URL is out in the world, so that its type must stay. */
export function sameTypePlan({ video, audio }: Probe, extension: string): Plan {
  // Copied, the last packet of a bare stream would take along the tags that follow it.
  const encoded: Record<string, string | undefined> = {
    mp3: "-c:a libmp3lame -q:a 2",
    aac: "-c:a aac",
    flac: "-c:a flac",
    // Its set-up data has tags inside.
    webm: audio?.codec === "vorbis" ? "-c:a libvorbis -q:a 6" : undefined,
  };
  const picture = video ? `-c:v copy ${PICTURE_UNITS[video.codec] ?? ""}` : "";
  return { extension, streams: `${picture} ${encoded[extension] ?? "-c:a copy"}`, quick: false };
}

/** Filters that give a picture this size, square pixels and ordinary colours. */
export function pictureFilters(ffmpeg: Ffmpeg, picture: Picture, size: Dimensions): string {
  const filters = [
    picture.interlaced && "yadif",
    `scale=${size.width}:${size.height},setsar=1`,
    picture.hdr && ffmpeg.toneMaps && TONE_MAP,
  ];
  return filters.filter(Boolean).join(",");
}

function isPlayable({ codec, pixelFormat = "", fps, hdr, interlaced }: Picture): boolean {
  const ordinary = /^yuvj?420p$/.test(pixelFormat) && !hdr && !interlaced;
  return codec === "h264" && ordinary && Math.round(fps) <= MAX_FRAME_RATE;
}

function encodePicture(ffmpeg: Ffmpeg, video: Picture, budget: number): string {
  const filters = pictureFilters(ffmpeg, video, scaledTo(video, MAX_CONVERTED_PIXELS, 2));
  const slower = video.fps > MAX_FRAME_RATE ? "fps=60," : "";
  const bitrate = Math.ceil(Math.min(VIDEO_BITRATE, budget));
  const colours = "-colorspace bt709 -color_primaries bt709 -color_trc bt709";
  return `-vf ${slower}${filters} ${ffmpeg.frameRateOption} vfr -pix_fmt yuv420p
    ${video.hdr && ffmpeg.toneMaps ? colours : ""} -c:v libx264 -threads ${THREADS}
    -preset veryfast -crf 23 -maxrate ${bitrate} -bufsize ${2 * bitrate}`;
}

function encodeSound(encoder: string, audio: Sound, budget: number): string {
  const channels = Math.min(2, audio.channels);
  const bitrate = Math.ceil(Math.min((AUDIO_BITRATE * channels) / 2, budget));
  const rates = "-af aformat=sample_rates=44100|48000";
  return `${rates} -c:a ${encoder} -ac ${channels} -b:a ${bitrate}`;
}

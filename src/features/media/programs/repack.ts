// A script: repack INPUT OUTPUT EXTENSION copies the picture and the sound, and nothing else, into
// a new file, without ffmpeg. It prints a `Repacked`.
import * as bunny from "mediabunny";
import { stripFrame, stripHevcConfig } from "./nal-units.js";

export type Repacked =
  | { unsure: string }
  | { duration: number; video?: { width: number; height: number; fps: number }; silent: boolean };

const mp4 = (): bunny.OutputFormat => new bunny.Mp4OutputFormat({ fastStart: "in-memory" });
const MPEG_CODECS = /^(avc|hevc|aac|mp3|opus)$/;

/** With the codecs whose packets and set-up data hold no tags once they are copied. */
const CONTAINERS: Record<string, [() => bunny.OutputFormat, RegExp]> = {
  mp4: [mp4, MPEG_CODECS],
  m4a: [mp4, MPEG_CODECS],
  mov: [() => new bunny.MovOutputFormat({ fastStart: "in-memory" }), MPEG_CODECS],
  webm: [() => new bunny.WebMOutputFormat(), /^(vp8|vp9|opus)$/],
  ogg: [() => new bunny.OggOutputFormat(), /^(opus|vorbis)$/],
  mp3: [() => new bunny.Mp3OutputFormat(), /^mp3$/],
  aac: [() => new bunny.AdtsOutputFormat(), /^aac$/],
  wav: [() => new bunny.WavOutputFormat(), /^pcm-/],
};
/** No playlists, which name other files. */
const { MP4, QTFF, WEBM, MATROSKA, OGG, WAVE, MP3, ADTS } = bunny;
const FORMATS = [MP4, QTFF, WEBM, MATROSKA, OGG, WAVE, MP3, ADTS];

/** Copies a track's packets, once the output has started. Returns how many there were. */
type Copy = () => Promise<number>;

async function copyPackets(
  track: bunny.InputTrack,
  add: (packet: bunny.EncodedPacket) => Promise<void>,
): Promise<number> {
  const sink = new bunny.EncodedPacketSink(track);
  if (!(await sink.getPacket(Infinity))) throw new Error("The file is cut short");
  let count = 0;
  for await (const packet of sink.packets()) {
    await add(packet);
    count++;
  }
  return count;
}

async function addVideo(output: bunny.Output, track: bunny.InputVideoTrack): Promise<Copy> {
  const [codec, decoderConfig] = [await track.getCodec(), await track.getDecoderConfig()];
  if (!codec || !decoderConfig) throw new Error("The video has no set-up data");
  const config = Buffer.from((decoderConfig.description ?? []) as Uint8Array);
  if (codec === "hevc") decoderConfig.description = stripHevcConfig(config);
  const source = new bunny.EncodedVideoPacketSource(codec);
  output.addVideoTrack(source, {
    rotation: await track.getRotation(),
    flip: await track.getFlip(),
  });
  const strip = (data: Uint8Array): Uint8Array =>
    codec === "avc" || codec === "hevc" ? stripFrame(codec, config, Buffer.from(data)) : data;
  return () =>
    copyPackets(track, (packet) =>
      source.add(packet.clone({ data: strip(packet.data) }), { decoderConfig }),
    ).finally(() => source.close());
}

async function addAudio(output: bunny.Output, track: bunny.InputAudioTrack): Promise<Copy> {
  const [codec, decoderConfig] = [await track.getCodec(), await track.getDecoderConfig()];
  if (!codec || !decoderConfig) throw new Error("The audio has no set-up data");
  const source = new bunny.EncodedAudioPacketSource(codec);
  output.addAudioTrack(source);
  // Only MP4 can say that the sound starts before zero.
  const early = Math.min(0, await track.getFirstTimestamp());
  const shift = output.format instanceof bunny.IsobmffOutputFormat ? 0 : -early;
  return () =>
    copyPackets(track, (packet) =>
      source.add(packet.clone({ timestamp: packet.timestamp + shift }), { decoderConfig }),
    ).finally(() => source.close());
}

async function repack(from: string, to: string, extension: string): Promise<Repacked> {
  const container = CONTAINERS[extension];
  if (!container) return { unsure: extension };
  const [format, codecs] = container;
  const input = new bunny.Input({ source: new bunny.FilePathSource(from), formats: FORMATS });
  const [video, audio] = [await input.getPrimaryVideoTrack(), await input.getPrimaryAudioTrack()];
  const tracks = [video, audio].filter((track) => track !== null);
  for (const track of tracks) {
    const codec = (await track.getCodec()) ?? "an unknown codec";
    if (!codecs.test(codec)) return { unsure: `${extension} with ${codec}` };
  }

  const output = new bunny.Output({ format: format(), target: new bunny.FilePathTarget(to) });
  output.setMetadataTags({ creationTime: null });
  const copies = [
    video && (await addVideo(output, video)),
    audio && (await addAudio(output, audio)),
  ];
  await output.start();
  const [frames = 0] = await Promise.all(copies.map((copy) => copy?.()));
  await output.finalize();

  const duration = await input.computeDuration(tracks);
  const picture = video && {
    width: await video.getDisplayWidth(),
    height: await video.getDisplayHeight(),
    fps: Math.round(frames / duration),
  };
  input.dispose();
  return { duration, video: picture ?? undefined, silent: !audio };
}

const [input = "", output = "", extension = ""] = process.argv.slice(2);
process.stdout.write(JSON.stringify(await repack(input, output, extension)));

interface RecordingType {
  /** As `detectExtension` names them. */
  extensions: string[];
  /** Apps compare a file's declared type with these, so the usual aliases are here too. */
  mediaTypes: string[];
  demuxer: string;
  /** What it becomes without ffmpeg. Absent if it is then refused. */
  repackAs?: string;
}

function type(
  extensions: string,
  mediaTypes: string,
  demuxer: string,
  repackAs?: string,
): RecordingType {
  return {
    extensions: extensions.split(" "),
    mediaTypes: mediaTypes.split(" "),
    demuxer,
    repackAs,
  };
}

/** The video and audio that members may upload. */
export const RECORDING_TYPES: RecordingType[] = [
  type("mp4 mov", "video/mp4 video/quicktime video/x-m4v", "mov", "mp4"),
  type("m4a m4b", "audio/mp4 audio/m4a audio/x-m4a", "mov", "mp4"),
  type("3gp 3g2", "video/3gpp audio/3gpp", "mov"),
  type("webm", "video/webm audio/webm", "matroska", "webm"),
  type("mkv", "video/x-matroska video/matroska", "matroska"),
  type("ogv", "video/ogg", "ogg"),
  type("ogg", "audio/ogg audio/opus audio/vorbis", "ogg", "ogg"),
  type("mp3", "audio/mpeg audio/mp3", "mp3", "mp3"),
  type("aac", "audio/aac", "aac", "aac"),
  type("wav", "audio/wav audio/wave audio/x-wav audio/vnd.wave", "wav", "wav"),
  type("flac", "audio/flac audio/x-flac", "flac"),
  type("avi", "video/x-msvideo", "avi"),
  type("asf", "video/x-ms-asf", "asf"),
];

export function recordingType(extension: string): RecordingType | undefined {
  return RECORDING_TYPES.find(({ extensions }) => extensions.includes(extension));
}

/** ffmpeg's reader for a recording, or for a GIF. */
export function demuxerOf(extension: string): string {
  return recordingType(extension)?.demuxer ?? extension;
}

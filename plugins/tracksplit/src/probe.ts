import { extname } from 'node:path';
import { Failure } from '@myshell/sdk';
import { AUDIO_ONLY, type Ffmpeg } from './ffmpeg.js';

export interface Chapter {
  start: number;
  title: string;
}

export interface Audio {
  /** ffmpeg's arguments for reading it. */
  input: string[];
  container: 'mp3' | 'ogg' | 'mp4';
  codec: string;
  /** The seconds that it holds. */
  length: number;
  /** The seconds that it says it holds; more than `length` in an mp3 that was cut short. */
  statedLength: number;
  /** Its first timestamp, which is not zero in a recording of a stream. */
  start: number;
  packets: number;
  /** With lower-case keys. */
  tags: Map<string, string>;
  chapters: Chapter[];
  cover?: { stream: number; codec: string; width: number; height: number };
  /** Whether there is video, or a second sound track. Pieces carry neither. */
  hasMore: boolean;
}

type Tags = Record<string, string>;

interface Stream {
  index: number;
  codec_type?: string;
  codec_name?: string;
  sample_rate?: string;
  start_time?: string;
  duration?: string;
  nb_read_packets?: string;
  width?: number;
  height?: number;
  disposition?: { attached_pic?: number };
  tags?: Tags;
}

interface Report {
  format: { format_name: string; duration?: string; tags?: Tags };
  streams: Stream[];
  chapters: { start_time: string; tags?: Tags }[];
}

export async function probe(ffmpeg: Ffmpeg, path: string): Promise<Audio> {
  const input = [...AUDIO_ONLY, '-i', ffmpeg.alias(path, extname(path))];
  const answer = await ffmpeg.probe([
    '-show_format',
    '-show_streams',
    '-show_chapters',
    '-count_packets',
    ...input,
  ]);
  const { format, streams, chapters } = answer.report as Report;
  const audio = streams.find((stream) => stream.codec_type === 'audio');
  const packets = Number(audio?.nb_read_packets);
  if (!audio || !(packets > 0)) throw new Failure('It holds no audio.');

  const container = format.format_name === 'mp3' || format.format_name === 'ogg' ? format.format_name : 'mp4';
  const stated = Number(audio.duration ?? format.duration);
  // For an mp3 with no index ffmpeg guesses from the first frames, and may be out by hours.
  const length = container === 'mp3' ? packets * frameSeconds(audio) : stated;
  if (!(length > 0)) throw new Failure('Its length is unknown.');

  const pictures = streams.filter((stream) => stream.disposition?.attached_pic);
  const [cover] = pictures;
  const isMedia = (stream: Stream): boolean => /^(audio|video)$/.test(stream.codec_type ?? '');
  return {
    input,
    container,
    codec: audio.codec_name ?? '',
    length,
    statedLength: answer.warnings.includes('Estimating duration') ? length : stated,
    start: Number(audio.start_time ?? 0),
    packets,
    tags: lowerCased(container === 'ogg' ? audio.tags : format.tags),
    chapters: chapters.map(({ start_time, tags }) => ({
      start: Number(start_time),
      title: lowerCased(tags).get('title') ?? '',
    })),
    cover: cover?.width
      ? { stream: cover.index, codec: cover.codec_name ?? '', width: cover.width, height: cover.height ?? 0 }
      : undefined,
    hasMore: streams.filter(isMedia).length - pictures.length > 1,
  };
}

/** An Ogg file states no length, only a last timestamp. This reads it through, to tell what that means. */
export async function measureOgg(ffmpeg: Ffmpeg, audio: Audio): Promise<Audio> {
  const progress = await ffmpeg.convert([
    ...audio.input,
    '-map',
    '0:a:0',
    '-c',
    'copy',
    '-f',
    'null',
    '-progress',
    '-',
    '-',
  ]);
  const played = Number(progress.match(/(?<=^out_time_us=)-?\d+/gm)?.at(-1) ?? 0) / 1e6;
  const length = [audio.length, audio.length - audio.start].find((seconds) => Math.abs(seconds - played) < 1);
  // Each link of a chain needs its own decoder set-up, and a copy keeps only the first.
  if (length === undefined)
    throw new Failure('It is a chain of several Ogg streams, or has gaps. Re-encode it first.');
  return { ...audio, length, statedLength: length };
}

function frameSeconds({ codec_name: codec, sample_rate }: Stream): number {
  const rate = Number(sample_rate);
  if (codec === 'mp1') return 384 / rate;
  return (codec === 'mp3' && rate < 32_000 ? 576 : 1152) / rate;
}

function lowerCased(tags: Tags = {}): Map<string, string> {
  return new Map(Object.entries(tags).map(([key, value]) => [key.toLowerCase(), value]));
}

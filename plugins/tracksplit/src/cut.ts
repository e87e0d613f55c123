// Cuts in two passes. The first deals out every packet of the track to exactly one raw piece, which seeking
// would not; the second gives each piece its own tags, index and cover.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { fsPath } from '@myshell/lib/bytes';
import { MIB, readBytes } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import type { Ffmpeg } from './ffmpeg.js';
import type { Job } from './plan.js';
import type { Audio } from './probe.js';
import { metadataOf, pictureTag } from './tags.js';

// Starting ffmpeg takes longer than copying a piece.
const PIECES_A_RUN = 16;
const MAX_COVER = 16 * MIB;
const COVER_EXTENSIONS: Record<string, string> = { mjpeg: 'jpg', png: 'png' };

/** A folder, by its path and by the name that ffmpeg knows it by. */
interface Folder {
  path: string;
  alias: string;
}

/** Makes the pieces of a track in an empty folder, and gives their paths. */
export async function cut(
  ffmpeg: Ffmpeg,
  job: Job,
  path: string,
  report: (text: string) => void,
): Promise<string[]> {
  const { audio, pieces } = job;
  const folder = { path, alias: ffmpeg.alias(path) };
  const { raw, muxer } = formatsOf(audio);
  await deal(ffmpeg, job, folder, raw);
  const cover = await extractCover(ffmpeg, audio, folder);

  for (let first = 0; first < pieces.length; first += PIECES_A_RUN) {
    report(`${first} of ${pieces.length} pieces`);
    const batch = pieces.slice(first, first + PIECES_A_RUN);
    const inputs: string[] = [];
    const outputs: string[] = [];
    batch.forEach((piece, slot) => {
      const index = first + slot;
      writeFileSync(fsPath(`${path}/tags${slot}`), metadataOf(audio, piece, cover.tags));
      inputs.push('-f', raw, '-i', `${folder.alias}/raw${index}`);
      inputs.push('-f', 'ffmetadata', '-i', `${folder.alias}/tags${slot}`);
      outputs.push('-map', `${2 * slot}:a`, '-map_metadata', `${2 * slot + 1}`);
      if (cover.file) outputs.push('-map', `${2 * batch.length}`, '-disposition:v', 'attached_pic');
      if (cover.file) outputs.push('-metadata:s:v', 'comment=Cover (front)');
      outputs.push('-c', 'copy', ...muxer, `${folder.alias}/piece${index}`);
    });
    await ffmpeg.convert([...inputs, ...(cover.file ? ['-i', cover.file] : []), ...outputs]);
    batch.forEach((_, slot) => rmSync(fsPath(`${path}/raw${first + slot}`)));
  }
  return pieces.map((_, index) => `${path}/piece${index}`);
}

function formatsOf({ container, codec }: Audio): { raw: string; muxer: string[] } {
  // A raw mp3 would get a gapless header that is wrong for it. Old players read ID3 up to version 2.3.
  if (container === 'mp3')
    return { raw: 'nut', muxer: ['-f', 'mp3', '-id3v2_version', '3', '-write_id3v1', '1'] };
  if (container === 'ogg') return { raw: 'ogg', muxer: ['-f', 'ogg'] };
  return {
    raw: 'mp4',
    muxer: ['-f', /^(aac|alac)$/.test(codec) ? 'ipod' : 'mp4', '-movflags', '+faststart'],
  };
}

async function deal(ffmpeg: Ffmpeg, { audio, pieces }: Job, folder: Folder, format: string): Promise<void> {
  const times = pieces.slice(1).map(({ start }) => start.toFixed(3));
  const copy = ['-map', '0:a:0', '-c', 'copy', '-map_metadata', '-1', '-map_chapters', '-1'];
  const segments = ['-f', 'segment', '-segment_format', format, '-reset_timestamps', '1'];
  const output = times.length > 0 ? [...segments, '-segment_times', times.join(',')] : ['-f', format];
  await ffmpeg.convert([
    ...audio.input,
    ...copy,
    ...output,
    `${folder.alias}/raw${times.length > 0 ? '%d' : 0}`,
  ]);
  if (!existsSync(fsPath(`${folder.path}/raw${times.length}`))) {
    throw new Failure('It ends before its stated length, so it is damaged or incomplete.');
  }
}

/** The cover as an input or as a tag, whichever the container takes. One that is odd or damaged is left out. */
async function extractCover(
  ffmpeg: Ffmpeg,
  { cover, container, input }: Audio,
  folder: Folder,
): Promise<{ file?: string; tags: string[][] }> {
  const extension = cover && COVER_EXTENSIONS[cover.codec];
  if (!extension) return { tags: [] };
  const file = `${folder.alias}/cover.${extension}`;
  try {
    await ffmpeg.convert([...input, '-map', `0:${cover.stream}`, '-c', 'copy', '-frames:v', '1', file]);
    const image = readBytes(`${folder.path}/cover.${extension}`, MAX_COVER);
    if (!image) return { tags: [] };
    return container === 'ogg' ? { tags: [pictureTag(image, cover)] } : { file, tags: [] };
  } catch {
    return { tags: [] };
  }
}

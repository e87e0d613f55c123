// A piece's tags, as a file in ffmpeg's metadata format: a command line is too small for some.
import type { Piece } from './plan.js';
import type { Audio } from './probe.js';

// These are true of the whole track only. A disc number would also upset the order in a player.
const WHOLE_TRACK =
  /^(title|sort_name|title-sort|titlesort|track.*|totaltracks|disc.*|totaldiscs|tlen|itunsmpb|encoder|major_brand|minor_version|compatible_brands|chapter\d.*|metadata_block_picture)$/;
const FRONT_COVER = 3;

export function metadataOf({ tags }: Audio, { title, number, total }: Piece, extra: string[][]): string {
  const kept = [...tags].filter(([key]) => !WHOLE_TRACK.test(key));
  const all = [...kept, ['title', title], ['track', `${number}/${total}`], ...extra];
  // ffmpeg takes a backslash before a line's end as joining two lines, even if it is itself escaped.
  const escape = (text: string): string => text.replace(/\\$/, '\\ ').replace(/[=;#\\\n\r]/g, '\\$&');
  return [';FFMETADATA1', ...all.map((pair) => pair.map(escape).join('=')), ''].join('\n');
}

/** Ogg keeps a cover in a tag, as a FLAC picture block. ffmpeg reads that, but does not write it. */
export function pictureTag(image: Buffer, { codec, width, height }: NonNullable<Audio['cover']>): string[] {
  const words = (...values: number[]): Buffer => {
    const bytes = Buffer.alloc(4 * values.length);
    values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
    return bytes;
  };
  const type = Buffer.from(`image/${codec === 'mjpeg' ? 'jpeg' : codec}`);
  const block = [words(FRONT_COVER, type.length), type, words(0, width, height, 24, 0, image.length), image];
  return ['METADATA_BLOCK_PICTURE', Buffer.concat(block).toString('base64')];
}

import type { Ffmpeg } from './ffmpeg.js';
import type { Audio } from './probe.js';

const FILTER = 'silencedetect=noise=-35dB:duration=0.3,ametadata=mode=print:file=-';
const EDGE = 0.1;

/** The middle of each pause, in seconds and in order. Silence at either end of the track is no pause. */
export async function findPauses(ffmpeg: Ffmpeg, { input, length }: Audio): Promise<number[]> {
  const output = await ffmpeg.convert([...input, '-map', '0:a:0', '-af', FILTER, '-f', 'null', '-']);
  const pauses: number[] = [];
  let start = 0;
  for (const [, edge, text] of output.matchAll(/^lavfi\.silence_(start|end)=(\S+)/gm)) {
    const time = Number(text);
    if (edge === 'start') start = time;
    else if (start > EDGE && time < length - EDGE) pauses.push((start + time) / 2);
  }
  return pauses;
}

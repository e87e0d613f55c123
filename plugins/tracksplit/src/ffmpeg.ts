import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { type Finished, reasonOf, requireProgram, run } from '@myshell/lib/programs';
import { Failure } from '@myshell/sdk';

/** Goes before a user's file: a playlist that is named like a track must not make ffmpeg open other things. */
export const AUDIO_ONLY = ['-protocol_whitelist', 'file', '-format_whitelist', 'mp3,ogg,mov'];

/**
 * Runs ffmpeg and ffprobe in a scratch folder, where links give the user's files plain names. ffmpeg reads
 * meaning into `-`, `:` and `%` in a name, and Node cannot pass it one that is not UTF-8.
 */
export class Ffmpeg {
  private readonly programs = {
    ffmpeg: requireProgram('ffmpeg'),
    ffprobe: requireProgram('ffprobe', 'ffmpeg'),
  };
  private readonly dir = mkdtempSync(join(tmpdir(), 'tracksplit-'));
  private links = 0;

  constructor(private readonly signal: AbortSignal) {}

  /** The name by which ffmpeg can reach an absolute path. ffmpeg takes an extension as a hint. */
  alias(path: string, extension = ''): string {
    const name = `file${this.links++}${extension}`;
    symlinkSync(fsPath(path), join(this.dir, name));
    return name;
  }

  async convert(args: string[]): Promise<string> {
    return (await this.start('ffmpeg', ['-nostdin', '-v', 'error', ...args])).stdout;
  }

  async probe(args: string[]): Promise<{ report: unknown; warnings: string }> {
    const { stdout, stderr } = await this.start('ffprobe', ['-v', 'warning', '-of', 'json', ...args]);
    return { report: JSON.parse(stdout), warnings: stderr };
  }

  close(): void {
    rmSync(this.dir, { recursive: true, force: true });
  }

  private async start(program: 'ffmpeg' | 'ffprobe', args: string[]): Promise<Finished> {
    this.signal.throwIfAborted();
    const result = await run(this.programs[program], args, { cwd: this.dir, cancelSignal: this.signal });
    if (!result.failed) return result;
    const reason = reasonOf(result).replace(/^file\d+\S*: /, '');
    throw new Failure(`${program === 'ffprobe' ? 'It cannot be read as audio' : 'ffmpeg failed'}: ${reason}`);
  }
}

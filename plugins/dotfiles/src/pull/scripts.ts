// The scripts in on-pull/ of the config dir. Each runs once for each content that it has had.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '@myshell/lib/digest';
import { unlessMissing } from '@myshell/lib/errors';
import { reasonOf, run } from '@myshell/lib/programs';
import { readStored, writeStored } from '@myshell/lib/stored';
import { stat } from '../local/look.js';
import { isLitter } from '../local/walk.js';
import { CONFIG } from '../names.js';
import type { Places } from '../places.js';
import type { Line } from '../report.js';

export const SCRIPTS = `${CONFIG}/on-pull`;
const FORMAT = 1;

export interface Script {
  name: string;
  path: string;
  content: Buffer;
}

interface RunOptions {
  /** Shows a script, and gives whether to run it. */
  agree: (script: Script) => Promise<boolean>;
  show: (lines: Line[]) => void;
  /** Sends the scripts' output to stderr, where stdout is for JSON. */
  keepOffStdout: boolean;
}

const fileOf = (places: Places): string => join(places.dirs.state, 'scripts.json');

/** The digest of each script, as it was when it last ran well. */
function ranBefore(places: Places): Map<string, string> {
  return new Map((readStored(fileOf(places), FORMAT) as { ran?: [string, string][] } | undefined)?.ran);
}

/** Those that are new or changed, in the order of their names: 2 comes before 10. An empty one is none. */
export function dueScripts(places: Places): Script[] {
  const dir = places.pathOf(SCRIPTS);
  const names = (unlessMissing(() => readdirSync(dir)) ?? []).filter(
    (name) => !/^\.|^readme|\.md$/i.test(name) && !isLitter(name) && stat(join(dir, name))?.isFile(),
  );
  if (names.length === 0) return [];
  const ran = ranBefore(places);
  const padded = (name: string): string => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  return names
    .sort((a, b) => (padded(a) < padded(b) ? -1 : 1))
    .map((name) => ({ name, path: join(dir, name), content: readFileSync(join(dir, name)) }))
    .filter(({ name, content }) => ran.get(name) !== digest(content) && content.toString().trim() !== '');
}

/** After one that fails the rest wait, since they may build on it. */
export async function runScripts(
  places: Places,
  scripts: Script[],
  { agree, show, keepOffStdout }: RunOptions,
): Promise<void> {
  let hasFailed = false;
  for (const script of scripts) {
    const { name, path, content } = script;
    const tell = (state: string, reason?: string): void => show([{ state, path, reason }]);
    if (hasFailed) tell('waiting', 'a script before it failed');
    else if (!(await agree(script))) tell('waiting');
    else if (!unlessMissing(() => readFileSync(path))?.equals(content))
      tell('waiting', 'it changed after it was shown');
    else {
      const [program = '/bin/sh', ...args] = interpreterOf(script);
      const result = await run(program, args, {
        cwd: places.home,
        stdio: ['inherit', keepOffStdout ? 2 : 'inherit', 'inherit'],
      });
      hasFailed = result.failed;
      if (!hasFailed)
        writeStored(
          fileOf(places),
          FORMAT,
          { ran: [...ranBefore(places).set(name, digest(content))] },
          { mode: 0o600 },
        );
      tell(hasFailed ? 'failed' : 'ran', hasFailed ? reasonOf(result) : undefined);
    }
  }
}

// Reading the first line here lets a script without the run bit work too.
function interpreterOf({ path, content }: Script): string[] {
  const [, program, argument] = /^#![ \t]*(\S+)[ \t]*([^\r\n]*)/.exec(content.toString('utf8', 0, 512)) ?? [];
  if (program) return [program, ...(argument?.trim() ? [argument.trim()] : []), path];
  return content.includes(0) ? [path] : ['/bin/sh', path];
}

// The shell files that an export holds.
import { statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { split } from 'shlex';
import { expand } from '../../config/expand.js';
import { configDir } from '../../config/paths.js';
import { decodeName } from '../../lib/bytes.js';
import { unlessMissing } from '../../lib/errors.js';
import { MIB, readBytes, readText } from '../../lib/read.js';
import { watchPath, type WatchedPath } from '../../lib/watch.js';
import { Failure } from '../../sdk/errors.js';
import { asShellCode } from '../function-files.js';

const LIMIT = 16 * MIB;

export interface Carried {
  /** What the export knows it by: a path from the config dir, or from `plugins/NAME`. */
  name: string;
  /** Such that `encodeName` gives back its bytes. */
  text: string;
  seen: WatchedPath;
}

type Named = [path: string, name: string];

/** Whether a path from the config dir is, or lies in, a `NAME_local`, with or without an ending. */
export function isLocal(name: string): boolean {
  return /_local($|[./])/.test(name);
}

/** `common`, and the scripts of the config dir that it names to `lazyimport`. */
export function commonFiles(): Named[] {
  const common = join(configDir(), 'common');
  const text = readText(common, LIMIT);
  if (text === undefined) return [];
  const scripts = [...text.matchAll(/^[^#\n]*?\blazyimport[ \t]+\S+[ \t]+([^\n;&|]+)/gm)].flatMap(
    ([, words = '']) => findScript(words) ?? [],
  );
  return [common, ...scripts]
    .map((path): Named => [path, relative(configDir(), path)])
    .filter(([, name]) => !name.startsWith('../') && !isLocal(name));
}

function findScript(words: string): string | undefined {
  try {
    const script = expand(split(words)[0] ?? '');
    return [configDir(), join(configDir(), 'functions')]
      .flatMap((dir) => [resolve(dir, script), resolve(dir, `${script}.sh`)])
      .find((path) => unlessMissing(() => statSync(path))?.isFile());
  } catch {
    // The shell may make sense of it, and look for the script on the other host.
    return undefined;
  }
}

export function readCarried(files: Named[]): Carried[] {
  let size = 0;
  return [...new Map(files)].map(([path, name]) => {
    const seen = watchPath(path);
    const bytes = asShellCode(readBytes(path, LIMIT) ?? Buffer.alloc(0));
    if (bytes.includes(0)) throw new Failure(`${path} is not shell code: it holds a NUL byte.`);
    size += bytes.length;
    if (size > LIMIT) throw new Failure(`With ${path}, the export is over the limit of ${LIMIT / MIB} MiB.`);
    return { name, text: decodeName(bytes), seen };
  });
}

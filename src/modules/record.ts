// Records one module in one shell.
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expand } from '../config/expand.js';
import type { Shell } from '../config/paths.js';
import { keep } from '../config/store.js';
import { messageOf, unlessMissing } from '../lib/errors.js';
import { findProgram, searchPath } from '../lib/programs.js';
import { quote } from '../lib/quote.js';
import { MIB, readText } from '../lib/read.js';
import { sight, type Sighting } from '../lib/watch.js';
import { Failure } from '../sdk/errors.js';
import { whyEager } from './choose.js';
import { lastWords, type Trial, tryInShell } from './clean-shell.js';
import { type Module, programOf } from './entries.js';
import { readCode } from './framework.js';
import { type Known, KNOWN } from './known.js';
import { checkoutOf } from './pins.js';
import { type Recording, recordingsDir } from './recording.js';
import { bodiesOf, replayOf } from './replay.js';
import { filesOf, modulePath, scriptOf } from './script.js';
import { changesBetween, type Item, type Snapshot, valueIn } from './snapshot.js';

/** The shell that a module is recorded in. */
export interface Stage {
  shell: Shell;
  env: NodeJS.ProcessEnv;
  /** The code of the modules before it. */
  prelude: string;
}

interface Source {
  script: string;
  /** All the code that the script loads itself. */
  code: string;
  env: NodeJS.ProcessEnv;
}

/** Never throws for a fault of the module: the recording says what went wrong. */
export async function record(module: Module, stage: Stage, key: string): Promise<Recording> {
  const { name, entry } = module;
  const watch = (entry.watch ?? []).map((path) => sight(modulePath(path, stage.shell, stage.env)));
  try {
    const source = entry.eval ? await fromCommand(entry.eval, stage, watch) : fromFiles(module, stage, watch);
    if (!source) return { name, key, watch, load: 'none', why: `it has no code for ${stage.shell}` };
    const script = keep(recordingsDir(), `${name}.${stage.shell}`, source.script);
    const trial = await tryInShell(stage.shell, source.env, stage.prelude, `. ${quote(script)}`);
    const changes = changesBetween(trial.before, trial.after);
    assertLoaded(trial, changes);

    const functions = changes
      .filter(({ kind, text }) => kind === 'function' && text)
      .map((item) => item.name);
    const known = KNOWN.find(({ defines }) => functions.includes(defines));
    if (known) watch.push(...knownPaths(known, trial.after).map(sight));
    const printed = lastWords(trial.stdout + trial.stderr);
    const given = Object.keys(entry.env ?? {}).map((one): [string, string] => [one, stage.env[one] ?? '']);
    const loaded = { name, key, watch, script, functions, printed, ...(entry.rc && { rc: { given } }) };
    const needsStart = whyEager(changes, source.code, trial.passing);
    const why = entry.load
      ? `the config says "load: ${entry.load}"`
      : (needsStart ?? 'nothing in it must run at start');
    if ((entry.load ?? (needsStart ? 'eager' : 'lazy')) === 'eager') return { ...loaded, load: 'eager', why };
    const bodies = keep(recordingsDir(), `${name}-functions.${stage.shell}`, bodiesOf(changes, stage.shell));
    return {
      ...loaded,
      load: 'lazy',
      why,
      bodies,
      replay: replayOf(changes, trial.before, trial.after),
      stubs: known?.stubs,
    };
  } catch (error) {
    return { name, key, watch, load: 'failed', why: messageOf(error) };
  }
}

function fromFiles(module: Module, { shell, env }: Stage, watch: Sighting[]): Source | undefined {
  const { file } = module.entry;
  const root = file ? modulePath(file, shell, env) : checkoutOf(module);
  // A checkout never changes, so only its arrival is watched.
  if (root && (file || !existsSync(root))) watch.push(sight(root));
  const found = filesOf(module, shell, env);
  if (found.files.length + found.completions.length === 0) return undefined;
  if (file) watch.push(...found.files.map(sight));
  return { script: scriptOf(found, shell), code: found.files.map(readCode).join('\n'), env };
}

async function fromCommand(template: string, stage: Stage, watch: Sighting[]): Promise<Source> {
  const command = template.replaceAll('{shell}', stage.shell);
  const name = expand(programOf(command), stage.env);
  // The program may lie where only the user's own PATH leads, or where an earlier module does.
  const staged = valueIn((await tryInShell(stage.shell, stage.env, stage.prelude, '')).before, 'PATH') ?? '';
  const dirs = [...new Set([...staged.split(':'), ...searchPath()])];
  const program = findProgram(name, dirs);
  const reachable = !program || name.includes('/') || staged.split(':').includes(dirname(program));
  const env = reachable ? stage.env : { ...stage.env, PATH: `${stage.env.PATH ?? ''}:${dirname(program)}` };
  const candidates = name.includes('/') ? [name] : dirs.map((dir) => join(dir, name));
  if (program) watch.push(sight(program));

  const { status, stdout, stderr } = await tryInShell(stage.shell, env, stage.prelude, `(${command}\n)`);
  if (status === 127 && !program) {
    watch.push(...candidates.map(sight));
    throw new Failure(`${name} is not installed`);
  }
  if (status !== 0) throw new Failure(`"${command}" ended with status ${status}${lastWords(stderr)}`);
  return { script: stdout, code: stdout, env };
}

function assertLoaded({ status, stderr }: Trial, changes: Item[]): void {
  const [, lacking] =
    /command not found: (\S+)/.exec(stderr) ?? /([^\s:]+): command not found/.exec(stderr) ?? [];
  if (lacking && status !== 0)
    throw new Failure(`it calls ${lacking}. Install that, or add the module that defines it before this one`);
  const syntax = /^.*(syntax error|parse error).*/m.exec(stderr)?.[0];
  if (syntax) throw new Failure(syntax);
  // A last line such as `[ -f x ] && . x` fails without meaning to.
  if (status !== 0 && (stderr.trim() || changes.length === 0))
    throw new Failure(`it ended with status ${status}${lastWords(stderr)}`);
}

function knownPaths({ watch, chain }: Known, after: Snapshot): string[] {
  const resolved = (path: string): string[] => {
    const variable = /^\$(\w+)/.exec(path)?.[1] ?? 'HOME';
    const value = valueIn(after, variable);
    return value ? [expand(path, { [variable]: value })] : [];
  };
  const links = chain ? resolved(chain[0]).flatMap((folder) => followChain(folder, chain[1])) : [];
  return [...watch.flatMap(resolved), ...links];
}

/** The files that lead on from `first`, each of which names the next on its first line. */
function followChain(folder: string, first: string): string[] {
  const files: string[] = [];
  let file = join(folder, first);
  while (!files.includes(file) && unlessMissing(() => statSync(file).isFile())) {
    const next = readText(file, MIB)?.trim().split('\n')[0];
    if (!next) break;
    files.push(file);
    file = join(folder, next);
  }
  return files;
}

// The recordings of all modules. Each is made on top of those before it.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { effectiveSettings } from '../config/effective.js';
import { expand } from '../config/expand.js';
import type { Config } from '../config/load.js';
import { dataDir, machineDir, packageRoot, type Shell, SHELLS } from '../config/paths.js';
import { digest, digestFile } from '../lib/digest.js';
import { assertOwn, home } from '../lib/home.js';
import { withLock } from '../lib/lock.js';
import { findProgram } from '../lib/programs.js';
import { quote } from '../lib/quote.js';
import { isUnchanged, watchPath } from '../lib/watch.js';
import { listModules, type Module } from './entries.js';
import { adoptedRecording, removeOtherLoaders, withLoader } from './module-loaders.js';
import { type Ground, stillMet } from './needs.js';
import { pinOf } from './pins.js';
import { record } from './record.js';
import { readRecording, type Recording, writeRecording } from './recording.js';
import { editCode } from './replay.js';

export type Recordings = Record<Shell, Recording[]>;

// Not this process's PATH: that may hold what a module added, and the recording would then miss it.
export const SYSTEM_PATH = [
  '/opt/homebrew/bin',
  '/run/current-system/sw/bin',
  '/usr/local/sbin',
  '/usr/local/bin',
  '/usr/sbin',
  '/usr/bin',
  '/sbin',
  '/bin',
];
const INHERITED = /^(USER|LOGNAME|LANG|LC_ALL|TMPDIR|XDG_(CONFIG|DATA|STATE|CACHE)_HOME)$/;

const modulesFor = (config: Config, shell: Shell): Module[] =>
  listModules(config).filter(({ shells }) => shells.includes(shell));

/** The recordings that there are, fresh or not. Nothing runs. */
export function readRecordings(config: Config): Recordings {
  const read = (shell: Shell): Recording[] =>
    modulesFor(config, shell).flatMap((module) =>
      module.entry.rc ? adoptedRecording(module, shell) : (readRecording(module.name, shell) ?? []),
    );
  return { bash: read('bash'), zsh: read('zsh') };
}

/** Records what is stale, and the modules named in `again`, in each shell that is installed. */
export async function recordModules(config: Config, again: string[] = []): Promise<Recordings> {
  const recordAll = (): Promise<Recording[][]> =>
    Promise.all(SHELLS.map((shell) => recordFor(config, shell, again)));
  assertOwn(dataDir());
  // Many shells that start at once would starve each other past the time limit.
  const [bash = [], zsh = []] = config.merged.modules?.length
    ? await withLock(join(machineDir(), 'locks/modules'), recordAll)
    : [];
  removeOtherLoaders([...bash, ...zsh]);
  return { bash, zsh };
}

async function recordFor(config: Config, shell: Shell, again: string[]): Promise<Recording[]> {
  const program = findProgram(shell);
  if (!program) return [];
  const env = cleanEnv(effectiveSettings(config), program);
  let prelude = `_myshell_act_as_init\n${listsCode(shell)}`;
  const recordings: Recording[] = [];
  for (const module of modulesFor(config, shell)) {
    const { name, entry, around } = module;
    const anew = again.includes(name);
    if (entry.rc) {
      recordings.push(withLoader(module, adoptedRecording(module, shell), shell, env, anew));
      continue;
    }
    const ground = { env: envOf(module, env), earlier: recordings.filter((one) => !('rc' in one)) };
    const basis = [watchPath(program), watchPath(join(packageRoot, 'dist'))];
    const key = digest(JSON.stringify([basis, entry, around, module.problem, entry.git && pinOf(module)]));
    const stored = readRecording(name, shell);
    const stage = { shell, env: ground.env, prelude, doing: `recording the module ${name}` };
    const fresh =
      (anew ? undefined : ifFresh(stored, key, ground)) ?? (await record(module, stage, ground, key));
    const recording = withLoader(module, fresh, shell, env, anew);
    if (JSON.stringify(recording) !== JSON.stringify(stored)) writeRecording(recording, shell);
    recordings.push(recording);
    prelude += `\n${asPrelude(recording)}`;
  }
  return recordings;
}

export function listsCode(shell: Shell): string {
  const code = readFileSync(join(packageRoot, 'shell/shared/lists.sh'), 'utf8');
  return code.replace('@STANDARD_OPTIONS@', shell === 'zsh' ? 'emulate -L zsh' : '');
}

function ifFresh(recording: Recording | undefined, key: string, ground: Ground): Recording | undefined {
  if (recording?.key !== key || !recording.watch.every(isUnchanged)) return undefined;
  const files = [
    ...('script' in recording ? [recording.script] : []),
    ...('bodies' in recording ? [recording.bodies] : []),
  ];
  if (!files.every(isWhole)) return undefined;
  const needs = recording.needs && stillMet(recording.needs, ground);
  return recording.needs && !needs ? undefined : { ...recording, needs };
}

// A kept file is named by its content, which a bad restore may have lost.
function isWhole(file: string): boolean {
  return existsSync(file) && basename(file).startsWith(digestFile(file).slice(0, 12));
}

function cleanEnv(settings: Config['merged'], shell: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
  const PATH = SYSTEM_PATH.filter((dir) => existsSync(dir)).join(':');
  const env: NodeJS.ProcessEnv = {
    ...Object.fromEntries(inherited),
    HOME: home(),
    SHELL: shell,
    TERM: 'xterm-256color',
    PATH,
  };
  // As under our prompt, which shows the environment itself.
  if (settings.prompt) env.CONDA_CHANGEPS1 = 'false';
  for (const [name, value] of Object.entries(settings.env ?? {}))
    // Which choice of a `first` holds is known only to the shell.
    if (typeof value !== 'object') env[name] = expand(String(value), env);
  env.PATH = [...(settings.path ?? []).map((dir) => expand(dir, env)), env.PATH].join(':');
  return env;
}

function envOf({ entry }: Module, common: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const env = { ...common };
  for (const [name, value] of Object.entries(entry.env ?? {})) env[name] = expand(value, env);
  return env;
}

/** The code that gives a shell what the module gives it. */
export function asPrelude(recording: Recording): string {
  if (recording.load === 'eager') return `. ${quote(recording.script)}`;
  if (recording.load !== 'lazy') return '';
  const { edits, exports, state, aliases } = recording.replay;
  const code = [...exports, ...aliases].map(([, line]) => line);
  return [`. ${quote(recording.bodies)}`, ...edits.map(editCode), ...state, ...code].join('\n');
}

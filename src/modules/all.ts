// The recordings of all modules. Each is made on top of those before it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { effectiveSettings } from '../config/effective.js';
import { expand } from '../config/expand.js';
import type { Config } from '../config/load.js';
import { machineDir, packageRoot, type Shell, SHELLS } from '../config/paths.js';
import { digest } from '../lib/digest.js';
import { home } from '../lib/home.js';
import { withLock } from '../lib/lock.js';
import { findProgram } from '../lib/programs.js';
import { quote } from '../lib/quote.js';
import { isUnchanged, sight } from '../lib/watch.js';
import { listModules, type Module } from './entries.js';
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
    modulesFor(config, shell).flatMap(({ name }) => readRecording(name, shell) ?? []);
  return { bash: read('bash'), zsh: read('zsh') };
}

/** Records what is stale, and the modules named in `again`, in each shell that is installed. */
export async function recordModules(config: Config, again: string[] = []): Promise<Recordings> {
  if (!config.merged.modules?.length) return { bash: [], zsh: [] };
  // Many shells that start at once would starve each other past the time limit.
  return withLock(join(machineDir(), 'locks/modules'), async () => {
    const [bash = [], zsh = []] = await Promise.all(SHELLS.map((shell) => recordFor(config, shell, again)));
    return { bash, zsh };
  });
}

async function recordFor(config: Config, shell: Shell, again: string[]): Promise<Recording[]> {
  const program = findProgram(shell);
  if (!program) return [];
  const settings = effectiveSettings(config);
  const env = cleanEnv(settings, program);
  let prelude = readFileSync(join(packageRoot, 'shell/shared/lists.sh'), 'utf8');
  const basis = [
    settings.env,
    settings.path,
    env.CONDA_CHANGEPS1,
    sight(program),
    sight(join(packageRoot, 'dist')),
  ];
  const recordings: Recording[] = [];
  for (const module of modulesFor(config, shell)) {
    const key = digest(JSON.stringify([basis, prelude, module.entry, module.entry.git && pinOf(module)]));
    let recording = readRecording(module.name, shell);
    if (recording?.key !== key || !isFresh(recording) || again.includes(module.name)) {
      recording = await record(module, { shell, env: envOf(module, env), prelude }, key);
      writeRecording(recording, shell);
    }
    recordings.push(recording);
    prelude += `\n${asPrelude(recording)}`;
  }
  return recordings;
}

function isFresh(recording: Recording): boolean {
  const files = [
    ...('script' in recording ? [recording.script] : []),
    ...('bodies' in recording ? [recording.bodies] : []),
  ];
  return recording.watch.every(isUnchanged) && files.every((file) => existsSync(file));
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
  for (const [name, value] of Object.entries(settings.env ?? {})) env[name] = expand(String(value), env);
  env.PATH = [...(settings.path ?? []).map((dir) => expand(dir, env)), env.PATH].join(':');
  return env;
}

function envOf({ entry }: Module, common: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  // The rc file may load it before our prompt is there, or with none.
  const env: NodeJS.ProcessEnv = entry.rc ? { ...common, CONDA_CHANGEPS1: undefined } : { ...common };
  for (const [name, value] of Object.entries(entry.env ?? {})) env[name] = expand(value, env);
  return env;
}

function asPrelude(recording: Recording): string {
  if (recording.load === 'eager') return `. ${quote(recording.script)}`;
  if (recording.load !== 'lazy') return '';
  const { edits, exports, state, aliases } = recording.replay;
  const code = [...exports, ...aliases].map(([, line]) => line);
  return [`. ${quote(recording.bodies)}`, ...edits.map(editCode), ...state, ...code].join('\n');
}

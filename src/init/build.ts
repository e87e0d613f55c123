// Writes the inits. There is no lock: each file is put in place whole, after all that it refers to,
// and builds from the same inputs write the same bytes.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { loadConfig } from '../config/load.js';
import { dataDir, machineDir, type Shell, SHELLS } from '../config/paths.js';
import { makeOwnDirsPrivate } from '../config/private-dirs.js';
import { logFilesInUse } from '../config/use-log.js';
import { writeAtomic } from '../lib/atomic.js';
import { unlessMissing } from '../lib/errors.js';
import { assertOwn } from '../lib/home.js';
import { findProgram } from '../lib/programs.js';
import { warn } from '../lib/warn.js';
import { recordModules } from '../modules/all.js';
import { listModules } from '../modules/entries.js';
import { fetchMissing } from '../modules/pins.js';
import { saveRoutes } from '../plugins/routes.js';
import { compile, type Compiled } from './emit/compile.js';
import { rememberConfig } from './export/last-config.js';
import { type Plan, planInit } from './plan.js';
import { writeStamps } from './stamps.js';

const PRIVATE = { mode: 0o600 };
const ABANDONED_AFTER = 10 * 60_000;

export interface Built {
  plan: Plan;
  compiled: Record<Shell, Compiled>;
}

export function initFile(shell: Shell): string {
  return join(dataDir(), `init.${shell}`);
}

/** Builds after fetching the git modules that this host lacks. What cannot be fetched is told, and fails the command. */
export async function fetchAndBuild(): Promise<Built> {
  for (const problem of await fetchMissing(listModules(loadConfig()))) {
    warn(problem);
    process.exitCode = 1;
  }
  return build();
}

/** Uses no network, since a starting shell runs this. */
export async function build(): Promise<Built> {
  assertOwn(dataDir());
  const config = loadConfig();
  makeOwnDirsPrivate({ create: true });
  const plan = planInit(config, await recordModules(config));
  const compiled = { bash: compile(plan, 'bash'), zsh: compile(plan, 'zsh') };
  fs.mkdirSync(join(machineDir(), 'stamps'), { recursive: true });
  const scratch = fs.mkdtempSync(join(machineDir(), '.myshell-build-'));
  try {
    const zwc = zcompile(compiled.zsh.initFile, scratch);
    for (const shell of SHELLS) publishSupport(compiled[shell], shell, scratch);
    await saveRoutes(plan.plugins, plan.pluginWatch);
    for (const dir of [machineDir(), dataDir()]) publishInits(dir, compiled, zwc);
    rememberConfig(config);
    logFilesInUse();
    sweep(SHELLS.map((shell) => compiled[shell].stamps.dir));
    return { plan, compiled };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function zcompile(init: string, scratch: string): Buffer | undefined {
  const zsh = findProgram('zsh');
  if (!zsh) return undefined;
  fs.writeFileSync(join(scratch, 'init.zsh'), init);
  // zcompile takes time by the square of a huge init, and a login may be waiting. The plain file works too.
  // Not through `run`, whose library would take a tenth of the build to load.
  const { status } = spawnSync(zsh, ['-fc', 'zcompile -UR init.zsh'], { cwd: scratch, timeout: 3000 });
  return status === 0 ? fs.readFileSync(join(scratch, 'init.zsh.zwc')) : undefined;
}

/** Writes all that an init refers to. */
function publishSupport(
  { stored, stamps, stubFile, completions }: Compiled,
  shell: Shell,
  scratch: string,
): void {
  for (const [file, content] of stored) {
    if (fs.statSync(file, { throwIfNoEntry: false })?.size !== Buffer.byteLength(content))
      writeAtomic(file, content, PRIVATE);
  }
  writeStamps(stamps, join(scratch, shell));
  publishStamps(join(scratch, shell), stamps.dir);
  writeAtomic(join(machineDir(), `completions.${shell}`), completions, { ...PRIVATE, durable: false });
  writeAtomic(join(dataDir(), `stub.${shell}`), stubFile, PRIVATE);
}

function publishStamps(made: string, dir: string): void {
  try {
    fs.renameSync(made, dir);
  } catch (error) {
    // Another build has made the same ones.
    if (!fs.existsSync(dir)) throw error;
  }
}

// zsh takes the compiled file unless it is older, by whole seconds. So the old one goes first.
function publishInits(dir: string, compiled: Built['compiled'], zwc: Buffer | undefined): void {
  fs.rmSync(join(dir, 'init.zsh.zwc'), { force: true });
  for (const shell of SHELLS) writeAtomic(join(dir, `init.${shell}`), compiled[shell].initFile, PRIVATE);
  if (zwc) writeAtomic(join(dir, 'init.zsh.zwc'), zwc, PRIVATE);
}

/** Removes older stamps, which tells running shells that they are stale, and what killed builds left. */
function sweep(current: string[]): void {
  const inside = (dir: string): string[] =>
    (unlessMissing(() => fs.readdirSync(dir)) ?? []).map((name) => join(dir, name));
  const isOld = (path: string): boolean =>
    Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) > ABANDONED_AFTER;
  const temporaries = [dataDir(), machineDir()]
    .flatMap(inside)
    .filter((path) => basename(path).startsWith('.myshell-'));
  const gone = [
    ...inside(join(machineDir(), 'stamps')).filter((dir) => !current.includes(dir)),
    ...[...temporaries, ...inside(join(machineDir(), 'builds'))].filter(isOld),
    ...initsByHostName(),
  ];
  for (const path of gone) fs.rmSync(path, { recursive: true, force: true });
}

// myshell 1.0 kept an init under each host name. A shell that it started prefers that one while it is there.
function initsByHostName(): string[] {
  const dirs = [hostname(), process.env._myshell_machine ?? hostname()].map((name) =>
    join(dataDir(), 'hosts', name),
  );
  const files = ['init.bash', 'init.zsh', 'init.zsh.zwc', 'stamps'];
  return dirs.filter((dir) => dir !== machineDir()).flatMap((dir) => files.map((file) => join(dir, file)));
}

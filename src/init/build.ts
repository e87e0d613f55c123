// Writes the inits. There is no lock: each file is put in place whole, after all that it refers to,
// and builds from the same inputs write the same bytes.
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { loadConfig } from '../config/load.js';
import { dataDir, machineDir, packageRoot, type Shell, SHELLS } from '../config/paths.js';
import { keep } from '../config/store.js';
import { writeAtomic } from '../lib/atomic.js';
import { digest } from '../lib/digest.js';
import { assertOwn } from '../lib/home.js';
import { findProgram, run } from '../lib/programs.js';
import { warn } from '../lib/warn.js';
import { recordModules } from '../modules/all.js';
import { listModules } from '../modules/entries.js';
import { fetchMissing } from '../modules/pins.js';
import { saveRoutes } from '../plugins/routes.js';
import { emitCompletions } from './emit/completions.js';
import { emitBashInit, emitInit, emitLoneInit, type Support } from './emit/init.js';
import { writeLoaders } from './loaders.js';
import { type Plan, planInit } from './plan.js';
import { planStamps, writeStamps } from './stamps.js';

const ABANDONED_AFTER = 10 * 60_000;

export interface Built {
  plan: Plan;
  support: Support;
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
  const plan = planInit(config, await recordModules(config));
  fs.mkdirSync(join(machineDir(), 'stamps'), { recursive: true });
  const scratch = fs.mkdtempSync(join(machineDir(), '.myshell-build-'));
  try {
    const id = digest(
      JSON.stringify([plan.watch, plan.functionFiles, SHELLS.map((shell) => emitLoneInit(plan, shell))]),
    );
    const stamps = planStamps(plan, join(machineDir(), 'stamps', id.slice(0, 16)));
    writeStamps(stamps, join(scratch, 'stamps'));
    const support = { stamps, store, locate };
    const inits = { bash: emitBashInit(plan, support), zsh: emitInit(plan, 'zsh', support) };
    const compiled = await compile(inits.zsh, scratch);

    publishStamps(join(scratch, 'stamps'), stamps.dir);
    await saveRoutes(plan.plugins, plan.pluginWatch);
    for (const shell of SHELLS)
      write(join(machineDir(), `completions.${shell}`), emitCompletions(plan, config, shell));
    for (const dir of [machineDir(), dataDir()]) publishInits(dir, inits, compiled);
    writeLoaders(plan.modules);
    sweep(stamps.dir);
    return { plan, support };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function write(file: string, content: string | Buffer): void {
  writeAtomic(file, content, { durable: false });
}

function store(name: string, content: string | Buffer): string {
  return keep(join(dataDir(), 'runtime'), name, content);
}

// Bundled shell functions must outlive the package, which goes with the Node it was installed under.
function locate(file: string): string {
  return file.startsWith(join(packageRoot, 'plugins/')) ? store(basename(file), fs.readFileSync(file)) : file;
}

async function compile(init: string, scratch: string): Promise<Buffer | undefined> {
  const zsh = findProgram('zsh');
  if (!zsh) return undefined;
  fs.writeFileSync(join(scratch, 'init.zsh'), init);
  // zcompile takes time by the square of a huge init, and a login may be waiting. The plain file works too.
  const { failed } = await run(zsh, ['-fc', 'zcompile -UR init.zsh'], { cwd: scratch, timeout: 3000 });
  return failed ? undefined : fs.readFileSync(join(scratch, 'init.zsh.zwc'));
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
function publishInits(dir: string, inits: Record<Shell, string>, compiled: Buffer | undefined): void {
  fs.rmSync(join(dir, 'init.zsh.zwc'), { force: true });
  for (const shell of SHELLS) writeAtomic(join(dir, `init.${shell}`), inits[shell]);
  if (compiled) writeAtomic(join(dir, 'init.zsh.zwc'), compiled);
}

/** Removes older stamps, which tells running shells that they are stale, and what killed builds left. */
function sweep(current: string): void {
  const inside = (dir: string): string[] => fs.readdirSync(dir).map((name) => join(dir, name));
  const isAbandoned = (path: string): boolean =>
    basename(path).startsWith('.myshell-') &&
    Date.now() - (fs.statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) > ABANDONED_AFTER;
  const old = inside(join(machineDir(), 'stamps')).filter((dir) => dir !== current);
  for (const path of [...old, ...[dataDir(), machineDir()].flatMap(inside).filter(isAbandoned)]) {
    fs.rmSync(path, { recursive: true, force: true });
  }
}

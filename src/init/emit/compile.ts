// Turns a plan into the files of a build. Nothing here reads or writes one.
import { basename, join, relative } from 'node:path';
import type { Shell } from '../../config/paths.js';
import { digest } from '../../lib/digest.js';
import { quote } from '../../lib/quote.js';
import type { ShellFile } from '../function-files.js';
import type { Plan } from '../plan.js';
import { planStamps, type Stamps } from '../stamps.js';
import { emitCompletions } from './completions.js';
import { emitMachine, emitInit, emitPlaces, HEADER } from './init.js';
import { emitRuntime } from './runtime.js';
import { Target } from './target.js';
import { lines } from './words.js';

export interface Compiled {
  /** The init as `myshell init` prints it. */
  init: string;
  /** The same as a file, which any shell may source. */
  initFile: string;
  stubFile: string;
  completions: string;
  /** The runtime, and the copies that it loads, by their paths. A name follows from the content. */
  stored: Map<string, string | Buffer>;
  stamps: Stamps;
}

export function compile(plan: Plan, shell: Shell): Compiled {
  const { host } = plan;
  const newTarget = (): Target => new Target(plan.sources, shell, 'built', host);
  const stored: Compiled['stored'] = new Map();
  const store = (name: string, content: string | Buffer): string => {
    const path = join(host.dataDir, 'runtime', `${digest(content).slice(0, 12)}-${name}`);
    stored.set(path, content);
    return path;
  };

  const [target, ofRuntime] = [newTarget(), newTarget()];
  const locate = ({ path, copy }: ShellFile): string =>
    target.path(copy ? store(basename(path), copy) : path);
  const machine = emitMachine(plan, target);
  const runtimeCode = lines(
    emitPlaces(plan, target),
    machine,
    emitRuntime(plan.functions, ofRuntime, locate),
  );
  const runtime = store(`runtime.${shell}`, target.unaliased(runtimeCode));

  // Other content gets other stamps, and the old ones go. That is how a running shell learns of a new build.
  const content = [plan.watch, plan.functionFiles, runtime, emitInit(plan, newTarget(), '')];
  const id = digest(JSON.stringify(content)).slice(0, 16);
  const stamps = planStamps(plan, join(host.machineDir, 'stamps', `${id}-${shell}`));
  const bodies = plan.modules[shell].flatMap((one) =>
    one.load === 'lazy' && one.functions.length > 0 ? one.bodies : [],
  );
  const head = target.code('init/head', {
    HOME: quote(host.home),
    DATA: target.path(host.dataDir),
    RUNTIME_NAME: basename(runtime),
    DATA_IN_HOME: quote(`/${relative(host.home, host.dataDir)}`),
    MACHINE: machine,
    FRESH: emitFresh(plan, stamps, target, [runtime, ...bodies]),
  });
  const init = emitInit(plan, target, head);
  const places = {
    HOME: quote(host.home),
    RUNTIME: quote(runtime),
    NODE: quote(host.node),
    CLI: quote(host.cli),
  };
  return {
    init,
    initFile: lines(HEADER, target.code('init/own-shell'), init),
    stubFile: `${lines(HEADER, target.code('stub', places))}\n`,
    completions: emitCompletions(plan, target),
    stored,
    stamps,
  };
}

/** The function that tells whether anything has changed since these stamps were made, or a needed file is empty. */
export function emitFresh({ host }: Plan, stamps: Stamps, target: Target, needed: string[] = []): string {
  const words = (paths: string[]): string => paths.map((path) => target.path(path)).join(' ');
  return target.code('init/fresh', {
    HOME: quote(host.home),
    MACHINE_ID: host.machineId,
    CONFIG: target.path(host.configDir),
    USUAL_CONFIG_DIR: host.hasDottedConfig
      ? '${HOME-}/.myshell'
      : '${XDG_CONFIG_HOME:-${HOME-}/.config}/myshell',
    STAMPS: target.path(stamps.dir),
    WATCHED: words(stamps.exact.map(({ path }) => path)),
    LOOSELY_WATCHED: stamps.loose.map(({ path }) => quote(relative(host.configDir, path))).join(' '),
    ABSENT: `${words(stamps.missing)}${host.hasDottedConfig ? '' : ' "${HOME-}"/.myshell'}`,
    NEEDED: words(needed),
  });
}

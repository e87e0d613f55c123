// Decides which lines of an rc file become modules. Nothing of the user's is written.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Layer } from '../../config/layer.js';
import { type Config, configOf } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import type { ModuleEntry } from '../../config/schema.js';
import { rcFile, readRc } from '../../init/rc.js';
import { recordModules } from '../../modules/all.js';
import { freeName, listModules, type Module, sourceOf } from '../../modules/entries.js';
import { readCode } from '../../modules/framework.js';
import type { Recording } from '../../modules/recording.js';
import { type Cost, type Costed, type Measured, sum } from '../profile/measure.js';
import { entryFor } from './entry.js';
import type { Load } from './loads.js';
import { whySessionBound } from './refusals.js';
import { isRunOf, slowLoads } from './slow.js';

export interface Adoption extends Cost {
  line: number;
  load: Load;
  name: string;
  entry: ModuleEntry;
  /** The same module, as it was adopted from the other shell's rc file. */
  twin?: Module;
  saves: number;
}

export interface Left extends Cost {
  line: number;
  text: string;
  why: string;
}

export interface Proposal {
  shell: Shell;
  file: string;
  text: string;
  adoptions: Adoption[];
  left: Left[];
}

type Candidate = Adoption & { steps: Costed[]; file?: string };

export function leave({ load, ms, forks }: Cost & { load: Load }, why: string): Left {
  return { line: load.line, text: load.text, ms, forks, why };
}

export async function propose(measured: Measured, config: Config): Promise<Proposal> {
  const { shell } = measured;
  const file = rcFile(shell);
  const text = readRc(file);
  const proposal: Proposal = { shell, file, text, adoptions: [], left: [] };
  const modules = listModules(config);
  const candidates: Candidate[] = [];
  for (const { why, steps, file: sourced, ...cost } of slowLoads(measured, file, text)) {
    const entry = why ? undefined : entryFor(cost.load, steps, sourced, measured);
    const same =
      entry && modules.find((one) => one.shells.includes(shell) && sourceOf(one.entry) === sourceOf(entry));
    if (!entry || same) {
      proposal.left.push(leave(cost, why ?? `the module ${same?.name ?? ''} loads it too`));
    } else {
      const module = named(entry, shell, modules, candidates);
      candidates.push({ ...cost, ...module, line: cost.load.line, steps, file: sourced, saves: 0 });
    }
  }
  await judge(candidates, config, proposal);
  proposal.left.sort((a, b) => a.line - b.line);
  return proposal;
}

function named(
  entry: ModuleEntry,
  shell: Shell,
  modules: Module[],
  others: Adoption[],
): Pick<Adoption, 'name' | 'entry' | 'twin'> {
  const twin = modules.find((one) =>
    isDeepStrictEqual(one.entry, { ...entry, name: one.name, shells: one.shells }),
  );
  if (twin) return { name: twin.name, entry: { ...twin.entry, shells: [...twin.shells, shell] }, twin };
  const taken = new Set([...modules, ...others].map(({ name }) => name));
  // Such a file is known by its folder.
  const [, folder, stem] =
    /(\w[\w-]*)\/(?:bash_)?(completion|init|env)(?:\.\w+)?$/.exec(entry.file ?? '') ?? [];
  const name = freeName(folder ? { name: `${folder}-${stem ?? ''}` } : entry, taken);
  return { name, entry: { name, ...entry, shells: [shell] } };
}

/** Records the candidates in a scratch data dir, to learn which of them a recording would speed up. */
async function judge(candidates: Candidate[], config: Config, proposal: Proposal): Promise<void> {
  const { shell } = proposal;
  const entries = candidates.map(({ entry }) => ({ ...entry, shells: [shell] }));
  const usual = process.env.XDG_DATA_HOME;
  const scratch = (process.env.XDG_DATA_HOME = mkdtempSync(join(tmpdir(), 'myshell-trial-')));
  try {
    const withModules = (layer: Layer, modules: ModuleEntry[]): Layer => ({
      ...layer,
      settings: { ...layer.settings, modules },
    });
    const recordings = await recordModules(
      configOf(withModules(config.shared, entries), withModules(config.local, [])),
    );
    for (const [index, { steps, file, ...adoption }] of candidates.entries()) {
      const recording = recordings[shell][index];
      const why = recording && whyUseless(recording, file);
      // An eager module still runs its code, and is spared only the command that prints it.
      const ran = steps.findIndex((step) => isRunOf(adoption.load, step));
      const saves = recording?.load === 'lazy' ? adoption.ms : sum(steps.slice(0, ran + 1)).ms;
      if (why) proposal.left.push(leave(adoption, why));
      else proposal.adoptions.push({ ...adoption, saves });
    }
  } finally {
    if (usual === undefined) delete process.env.XDG_DATA_HOME;
    else process.env.XDG_DATA_HOME = usual;
    rmSync(scratch, { recursive: true, force: true });
  }
}

function whyUseless(recording: Recording, file: string | undefined): string | undefined {
  if (!('script' in recording)) return `it cannot be recorded: ${recording.why}`;
  if (recording.printed) return `it prints as it loads${recording.printed}`;
  if (recording.load === 'eager') return file && `${recording.why}, so it must run at every start anyway`;
  return whySessionBound(readCode(file ?? recording.script), readCode(recording.bodies));
}

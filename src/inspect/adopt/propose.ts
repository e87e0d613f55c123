// Decides which lines of the start-up files become modules. Nothing of the user's is written.
import type { Config } from '../../config/load.js';
import type { Shell } from '../../config/paths.js';
import { rcFile, readRc } from '../../init/rc.js';
import { allModules, type Module, sourceOf } from '../../modules/entries.js';
import type { Variant } from '../../modules/in-place/loaders.js';
import type { Cost } from '../profile/measure.js';
import { entryFor, type Named, named } from './entry.js';
import type { Rehearsal } from './rehearsal.js';
import { type SlowLoad, slowLoads } from './slow.js';

export type Adoption = SlowLoad & Named & Pick<Variant, 'deferred'> & { line: number; saves: number };

export interface LeftAlone extends Cost {
  file: string;
  line: number;
  text: string;
  why: string;
}

export interface Proposal {
  shell: Shell;
  /** The rc file, and its text. */
  file: string;
  text: string;
  adoptions: Adoption[];
  left: LeftAlone[];
}

export function leave({ file, load, ms, forks }: SlowLoad, why: string): LeftAlone {
  return { file, line: load.line, text: load.text, ms, forks, why };
}

export function isSameLine(left: LeftAlone, { file, load }: SlowLoad): boolean {
  return left.file === file && left.line === load.line;
}

/**
 * A line is tried whole. Where it cannot be replayed, or has `failed` the proof, the slow lines in the files
 * that it sources are tried.
 */
export async function propose(
  rehearsal: Rehearsal,
  config: Config,
  failed: LeftAlone[] = [],
): Promise<Proposal> {
  const { shell } = rehearsal.measured;
  const file = rcFile(shell);
  const proposal: Proposal = { shell, file, text: readRc(file), adoptions: [], left: [] };
  const namer = namerFor(shell, allModules(config));
  let pending = slowLoads(rehearsal.measured, file);
  while (pending.length > 0) {
    const round = pending;
    pending = [];
    const refuse = (slow: SlowLoad, why: string): void => {
      if (slow.inside.length > 0) pending.push(...slow.inside);
      else proposal.left.push(leave(slow, why));
    };
    const candidates = round.flatMap((slow) => {
      const adoption = slow.why ?? failed.find((one) => isSameLine(one, slow))?.why ?? namer(slow);
      if (typeof adoption === 'string') refuse(slow, adoption);
      return typeof adoption === 'string' ? [] : adoption;
    });
    if (candidates.length > 0) await rehearsal.adopt([...proposal.adoptions, ...candidates], false);
    for (const adoption of candidates) {
      const recording = rehearsal.latestRecordingOf(adoption.name);
      if (!recording || recording.refusal)
        refuse(adoption, recording?.refusal ?? 'its line was not reached again');
      // Code that is only kept still runs, and is spared the command that prints it.
      else
        proposal.adoptions.push({
          ...adoption,
          deferred: recording.deferred,
          saves: recording.kept ? adoption.commandMs : adoption.ms,
        });
    }
  }
  const inOrder = (a: { file: string; line: number }, b: typeof a): number =>
    a.file.localeCompare(b.file) || a.line - b.line;
  return { ...proposal, adoptions: proposal.adoptions.sort(inOrder), left: proposal.left.sort(inOrder) };
}

/** Gives a function that makes a module of a line, or says why not. */
function namerFor(shell: Shell, modules: Module[]): (slow: SlowLoad) => Adoption | string {
  const taken = new Set<string>();
  const lines = new Set<string>();
  return (slow) => {
    const entry = entryFor(slow, shell);
    const same = modules.find(
      (one) =>
        one.shells.includes(shell) && !one.entry.rc && !one.off && sourceOf(one.entry) === sourceOf(entry),
    );
    if (same) return `the module ${same.name} loads it too`;
    const place = `${slow.file}:${slow.load.start}`;
    if (lines.has(place)) return 'it runs more than once';
    const module = named(
      entry,
      shell,
      modules.filter(({ name }) => !taken.has(name)),
      taken,
    );
    lines.add(place);
    taken.add(module.name);
    return { ...slow, ...module, line: slow.load.line, saves: 0 };
  };
}

// A shell as its user meets it: at the end of the rc file, at the first prompt, and under Tab.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rcFile } from '../../init/rc.js';
import type { Recording } from '../../modules/recording.js';
import { type Subject, type Probe, probe } from '../profile/probe.js';
import { type Difference, differences, type Traits, traitsOf } from './compare.js';

export interface Behaviour {
  traits: Traits;
  /** The loaders that replayed. */
  loaded: string[];
}

export interface ShellToTry {
  subject: Subject;
  /** A scratch folder, the same for all starts that are compared. */
  folder: string;
  /** The modules of the init that the shell loads. */
  recordings: Recording[];
  copy?: Probe['copy'];
  /** Pairs of a scratch path and the user's own. */
  masks?: [string, string][];
}

export async function behaviourOf({
  subject,
  folder,
  recordings,
  copy,
  masks = [],
}: ShellToTry): Promise<Behaviour> {
  const tab = join(folder, 'tab');
  mkdirSync(join(tab, 'only-folder'), { recursive: true });
  writeFileSync(join(tab, 'only-file'), '');
  // Each has one answer at most, so that no list or question follows.
  const lines = ['ulimi', `cat ${tab}/only-fi`, `cd ${tab}/only-fo`, 'git cherry-p', 'unset OSTYP'];
  const functions = recordings.flatMap((one) =>
    one.load === 'lazy' && !one.rc ? (one.stubs ?? one.functions).slice(0, 1) : [],
  );
  const seen = await probe(subject, { copy, snapshot: true, prompt: { lines, functions } });
  const pairs = [[join(seen.folder, 'rc'), rcFile(subject.shell)], [seen.folder, ''], ...masks] as const;
  const unmask = (text: string): string =>
    pairs.reduce((all, [from, to]) => all.replaceAll(from, () => to), text);
  return { traits: traitsOf(seen, lines, unmask), loaded: seen.loaded };
}

/** The shell as it is now, against which changed ones are held. */
export class Baseline {
  /** What differs between two starts of this one shell, such as a session's id. */
  private readonly unsteady = new Set<string>();
  private latest?: Behaviour;

  constructor(private readonly toTry: ShellToTry) {}

  async observe(): Promise<Behaviour> {
    const behaviour = await behaviourOf(this.toTry);
    for (const { trait } of this.latest ? differences(this.latest.traits, behaviour.traits) : [])
      this.unsteady.add(trait);
    return (this.latest = behaviour);
  }

  /** What changes from start to start anyway is no difference. It takes further starts to tell. */
  async differencesFrom({ traits }: Behaviour): Promise<Difference[]> {
    const before = this.latest ?? (await this.observe());
    const steady = (): Difference[] =>
      differences(before.traits, traits).filter(({ trait }) => !this.unsteady.has(trait));
    if (steady().length > 0) await this.observe();
    return steady();
  }
}

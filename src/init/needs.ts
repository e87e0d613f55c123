// Features that need a newer shell than bash 3.2 and zsh 5.3. Setup and doctor name them; a start says nothing.
import { effectiveSettings } from '../config/effective.js';
import { loadConfig } from '../config/load.js';
import type { Shell } from '../config/paths.js';
import { isMap, valueAt } from '../config/shape.js';
import { findProgram, run } from '../lib/programs.js';
import type { Plan } from './plan.js';

interface Need {
  /** A key of the config or of a plugin's manifest, where * is any name. The feature is in use where that is set, and not off or empty. */
  key: string;
  /** Narrows that to a list which holds this word. */
  holding?: string;
  shell: Shell;
  version: string;
}

const NEEDS: Need[] = [
  { key: 'aliases.*.expand', shell: 'bash', version: '4.4' },
  { key: 'hooks.command', shell: 'bash', version: '4.4' },
  { key: 'prompt.segments', holding: 'duration', shell: 'bash', version: '5.0' },
  { key: 'prompt.left', holding: 'duration', shell: 'bash', version: '5.0' },
  { key: 'prompt.right', holding: 'duration', shell: 'bash', version: '5.0' },
  { key: 'prompt.transient', shell: 'bash', version: '4.4' },
];

/** A line for each feature in use that one of these shells is too old for. */
export async function unmetNeeds(
  shells: Shell[],
  { plugins }: Plan,
): Promise<{ shell: Shell; problem: string }[]> {
  const settings = effectiveSettings(loadConfig());
  const unmet = [];
  for (const shell of shells) {
    const inUse = NEEDS.filter((need) => need.shell === shell).flatMap((need) => {
      const name = need.holding ? `"${need.holding}" in ${need.key}` : need.key;
      const users = plugins.filter(
        (plugin) => plugin.state === 'on' && isUsed(need, { ...plugin, hooks: plugin.shellHooks }),
      );
      const features = [
        ...(isUsed(need, settings) ? [name] : []),
        ...users.map((one) => `${name} of the plugin ${one.name}`),
      ];
      return features.map((feature) => ({ feature, version: need.version }));
    });
    const installed = inUse.length > 0 ? await versionOf(shell) : undefined;
    for (const { feature, version } of inUse) {
      if (installed && installed.localeCompare(version, 'en', { numeric: true }) < 0)
        unmet.push({
          shell,
          problem: `${feature} needs ${shell} ${version}, and does nothing in this ${shell} ${installed}.`,
        });
    }
  }
  return unmet;
}

function isUsed({ key, holding }: Need, settings: object): boolean {
  const below = (value: unknown, name: string): unknown[] =>
    name === '*' && isMap(value) ? Object.values(value) : [valueAt(value, [name])];
  const values = key
    .split('.')
    .reduce<unknown[]>((all, name) => all.flatMap((one) => below(one, name)), [settings]);
  return values.some((value) => {
    if (Array.isArray(value)) return holding ? value.includes(holding) : value.length > 0;
    return !holding && Boolean(value);
  });
}

async function versionOf(shell: Shell): Promise<string | undefined> {
  const program = findProgram(shell);
  return program && /\d+\.\d+/.exec((await run(program, ['--version'], { timeout: 5000 })).stdout)?.[0];
}

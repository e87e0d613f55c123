// What an init defines on this host, for people to read.
import { valueHere } from '../config/hosts.js';
import { aliasAsMap } from '../config/schema.js';
import type { Plan } from './plan.js';

export interface Listed {
  name: string;
  type: 'function' | 'alias';
  from: string;
  description: string;
  /** What has the name instead. */
  clash: string | null;
}

export function listing(plan: Plan): Listed[] {
  const aliases = [...ownAliases(plan), ...moduleAliases(plan)];
  const holders = new Map(aliases.toReversed().map(({ name, from }) => [name, from]));
  const aliasClash = (name: string, from?: string): string | null =>
    holders.has(name) && holders.get(name) !== from ? `an alias in ${holders.get(name) ?? ''}` : null;
  const functions = plan.functions.filter(
    ({ name, plugin, module }) => plugin?.state !== 'off' && !((module ?? plugin) && name.startsWith('_')),
  );
  const rows: Listed[] = [
    ...functions.map(({ name, from, summary, clash }): Listed => {
      return { name, type: 'function', from, description: summary, clash: clash ?? aliasClash(name) };
    }),
    ...aliases.map(({ name, from, description }): Listed => {
      return { name, type: 'alias', from, description, clash: aliasClash(name, from) };
    }),
  ];
  // A module is recorded once for each shell.
  const distinct = new Map(rows.map((row) => [[row.name, row.type, row.from].join('\0'), row]));
  return [...distinct.values()].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

type ListedAlias = Pick<Listed, 'name' | 'from' | 'description'>;

function ownAliases({ aliases }: Plan): ListedAlias[] {
  return aliases.flatMap(({ name, from, cases }) => {
    const alias = valueHere(cases);
    if (alias === null) return [];
    const { run, first, if: program } = aliasAsMap(alias);
    const text = first ? `the first of: ${first.join(', ')}` : (run ?? '');
    return { name, from, description: program ? `${text} (if ${program} is installed)` : text };
  });
}

function moduleAliases({ modules }: Plan): ListedAlias[] {
  const lazy = Object.values(modules)
    .flat()
    .filter((recording) => recording.load === 'lazy');
  return lazy.toReversed().flatMap(({ name: module, replay }) =>
    replay.aliases.map(([name, code]) => ({
      name,
      from: `module ${module}`,
      description: code.replace(/^.*?='?|'$/g, ''),
    })),
  );
}

// What an init defines on this host, for people to read.
import { valueHere } from '../config/hosts.js';
import type { Plan } from './plan.js';

export interface Listed {
  name: string;
  type: 'function' | 'alias';
  from: string;
  description: string;
  /** What has the name instead. */
  clash: string | null;
}

export function listing({ aliases, functions }: Plan): Listed[] {
  const aliasRows = aliases.flatMap(({ name, from, cases }): Listed[] => {
    const alias = valueHere(cases);
    if (alias === null) return [];
    const description = typeof alias === 'string' ? alias : `the first of: ${alias.first.join(', ')}`;
    return [{ name, type: 'alias', from, description, clash: null }];
  });
  const aliased = new Map(aliasRows.map(({ name, from }) => [name, `an alias in ${from}`]));
  const functionRows = functions
    .filter(({ plugin }) => plugin?.state !== 'off')
    .map(({ name, from, summary, clash }): Listed => {
      return {
        name,
        type: 'function',
        from,
        description: summary,
        clash: clash ?? aliased.get(name) ?? null,
      };
    });
  return [...functionRows, ...aliasRows].sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}

import { pieces } from '../../config/expand.js';
import { casesByName } from '../../config/hosts.js';
import { joinPieces, lines, undoneBy } from '../emit/words.js';
import type { Section } from './section.js';

// A reload never unsets these.
const ESSENTIAL = ['PATH', 'HOME'];

export const env: Section = {
  title: 'env',
  emit({ config }, target) {
    const variables = [...casesByName(config, (layer) => layer.env)];
    return lines(
      variables.length > 0 && target.include('init/env'),
      variables.map(([name, cases]) => target.byHost(cases, (value) => exported(name, String(value)))),
    );
  },
};

function exported(name: string, value: string): string {
  const parts = pieces(value);
  const self = parts.findIndex((piece) => 'variable' in piece && piece.variable === name);
  if (self >= 0) {
    const around = [parts.slice(0, self), parts.slice(self + 1)].map(joinPieces);
    return `_myshell_extend ${name} "\${${name}-}" ${around.join(' ')}`;
  }
  return lines(
    `_myshell_export ${name} ${joinPieces(parts)}`,
    undoneBy('_myshell_unset', ESSENTIAL.includes(name) ? [] : [name]),
  );
}

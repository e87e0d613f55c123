// Popular code uses the clock or chance in two places where they decide nothing.
// - zsh-syntax-highlighting names its widgets by both, only so that a second load of it gets other
//   names. The number of widgets before it does as well.
// - bash-it notes when it was loaded. The replay notes that anew.
import type { Trial } from './clean-shell.js';
import { type Item, namesIn, textIn } from './snapshot.js';

export const UNIQUE_NAME = /orig-s[\d.]+-r\d+/g;
export const DECIDES_NOTHING = /=orig-s\$SECONDS-r\$RANDOM|^\s*printf "%s" "\$\{EPOCHREALTIME:-\$SECONDS\}"$/;
const START_TIME = 'COMMAND_DURATION_START_SECONDS';

export function steadied(trial: Trial): Trial {
  const earlier = new Set(textIn(trial.before, 'value', 'widgets')?.match(UNIQUE_NAME));
  const steady = `orig-s0-r${namesIn(trial.before, 'widget').length}`;
  const renamed = (text: string): string =>
    text.replace(UNIQUE_NAME, (name) => (earlier.has(name) ? name : steady));
  const after = [...trial.after].map(([key, { kind, name, text = '' }]): [string, Item] => {
    const isStartTime = key === `variable ${START_TIME}` && !trial.before.has(key);
    return [
      renamed(key),
      {
        kind,
        name: renamed(name),
        text: isStartTime ? `declare -- ${name}=\${EPOCHREALTIME:-$SECONDS}` : renamed(text),
      },
    ];
  });
  return { ...trial, after: new Map(after), trace: renamed(trial.trace) };
}

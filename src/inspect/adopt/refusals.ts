// What is left alone without a trial, and why.
import { isPerTerminal } from '../../modules/catalogue/recognise.js';
import type { Load } from './loads.js';

type Refusal = [sign: RegExp, why: string];

/** By the text of the line, and the file that it sources. */
const REFUSALS: Refusal[] = [
  [/p10k-instant-prompt/, "powerlevel10k's instant prompt takes over the terminal, and must run first"],
  [/\b(zinit|zi)\.zsh|\/ble\.sh/, 'it goes on loading code after the prompt has appeared'],
  [/powerlevel(9|10)k|\.p10k\.zsh/, 'it is powerlevel10k, which must run at every start'],
  [
    /\b(op|vault|pass|gopass|bw|sops|gpg|aws)\s(?!.*complet)/,
    'its output may be a secret, which is not stored',
  ],
];

export function refusalOf({ text, command, kind }: Load, file = ''): string | undefined {
  if (command && isPerTerminal(command)) return 'it starts or makes something that each session needs anew';
  if (command && /^(curl|wget|date)\s/.test(command)) return 'nothing would tell when its output changes';
  return kind === 'loop' ? undefined : REFUSALS.find(([sign]) => sign.test(`${text}\n${file}`))?.[1];
}

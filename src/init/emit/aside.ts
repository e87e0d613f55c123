// bash pays for every character of the init, so code that a start seldom runs is kept in files beside it.
import { withoutAliases } from '../runtime.js';

/** Stores code, and gives the command that sources it. zsh compiles its init, and an export is one file: they have none. */
export type Aside = (name: string, code: string) => string;

/** A function that is parsed at its first call. `code` defines it. */
export function onFirstCall(name: string, code: string, aside: Aside | undefined): string {
  return aside ? `function ${name} { ${aside(name, withoutAliases(code, 'bash'))} && ${name} "$@";}` : code;
}

// The text that is being written: for which shell, of what kind, and from which files under shell/.
import { join } from 'node:path';
import type { Case } from '../../config/hosts.js';
import type { Shell } from '../../config/paths.js';
import { patternPieces } from '../../lib/host-pattern.js';
import { quote, quoteAll } from '../../lib/quote.js';
import { fillSlots, type Slots, withoutComments } from '../../lib/slots.js';
import type { HostFacts } from '../host-facts.js';
import type { ShellSources } from '../shell-sources.js';
import { DIALECTS } from './dialect.js';
import { lines, lookupTable } from './words.js';

/** `built` has files beside it and renews itself. `inline` is for a read-only home, and `exported` for another host. */
export type Kind = 'built' | 'inline' | 'exported';

export class Target {
  readonly #included = new Set<string>();

  /** The code with which a stub reaches the runtime. A job's name and its arguments follow it. */
  readonly via: string;

  /** `host` is for a built init, whose paths follow the home, should that move. */
  constructor(
    private readonly sources: ShellSources,
    readonly shell: Shell,
    readonly kind: Kind = 'built',
    private readonly host?: Pick<HostFacts, 'home' | 'dataDir'>,
  ) {
    this.via = host ? `\\. ${stubFolder(host)}/stub.${shell}` : '_myshell_do';
  }

  /** `shell/NAME.sh`, `shell/shared/NAME.sh` and this shell's own `NAME`, as far as they exist, with slots filled. */
  code(name: string, slots: Slots = {}): string {
    const files = [`${name}.sh`, `shared/${name}.sh`, `${this.shell}/${name}.${this.shell}`];
    const texts = files.flatMap((file) => this.sources[file] ?? []);
    if (texts.length === 0 && !this.names().includes(name))
      throw new Error(`There is no shell code "${name}".`);
    return fillSlots(texts.map(withoutComments).join(''), {
      ...DIALECTS[this.shell],
      VIA: this.via,
      QUOTED_VIA: quote(this.via),
      ...slots,
    }).trimEnd();
  }

  /** As `code`, but only the first time: for functions that several sections need. Keep it out of conditions. */
  include(name: string): string {
    if (this.#included.has(name)) return '';
    this.#included.add(name);
    return this.code(name);
  }

  /** Every name that `code` takes, in order. */
  names(): string[] {
    const names = Object.keys(this.sources).map((file) => file.replace(/^(shared|bash|zsh)\/|\.\w+$/g, ''));
    return [...new Set(names)].sort();
  }

  /** A path as one word. */
  path(path: string): string {
    if (!this.host) return quote(path);
    const { home, dataDir } = this.host;
    if (path.startsWith(`${dataDir}/`)) return `"$_myshell_data"${quote(path.slice(dataDir.length))}`;
    return path.startsWith(`${home}/`) ? `"$_myshell_home"${quote(path.slice(home.length))}` : quote(path);
  }

  /** The stub of a function. `function NAME` parses even where NAME is an alias; `NAME()` does not. */
  stub(name: string): string {
    return `function ${name} { ${this.via} use ${name} "$@";}`;
  }

  /** Code for interactive shells only. */
  interactive(code: string): string {
    return code && this.code('init/interactive', { CODE: code });
  }

  /** A whole file, in which no alias can change the code. */
  unaliased(code: string): string {
    return `${this.code('unaliased', { CODE: code })}\n`;
  }

  /** The code of the first case that holds on the host where the shell starts. */
  byHost<T>(cases: Case<T>[], emit: (value: T) => string): string {
    const end = cases.findIndex(({ pattern }) => pattern === undefined);
    const possible = end < 0 ? cases : cases.slice(0, end + 1);
    const codes = possible.map(({ value }) => (value === null ? '' : emit(value)));
    const patterns = possible.flatMap(({ pattern }) => (pattern === undefined ? [] : shellPattern(pattern)));
    if (patterns.length === 0 || codes.every((code) => code === '')) return codes[0] ?? '';
    return lines(
      `_myshell_match_host ${quoteAll(patterns)}`,
      lookupTable(
        '$_myshell_case',
        codes.map((code, index) => [String(index), code]),
      ),
    );
  }
}

// A stub may be copied into a shell that has none of our variables.
function stubFolder({ home, dataDir }: Pick<HostFacts, 'home' | 'dataDir'>): string {
  const usual = '.local/share/myshell';
  return dataDir === join(home, usual) ? `"\${_myshell_data-$HOME/${usual}}"` : quote(dataDir);
}

function shellPattern(pattern: string): string {
  const literal = (text: string): string => text.replace(/[\\()|<>[\]*?]/g, '\\$&');
  if (/^os:/i.test(pattern)) return `${literal(pattern.toLowerCase())}*`;
  return patternPieces(pattern)
    .map((piece, index) => (index % 2 ? piece : literal(piece)))
    .join('');
}

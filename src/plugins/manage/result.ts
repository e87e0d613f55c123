// What became of each plugin, and how that is told.
import { paint } from '../../lib/color.js';
import { printable } from '../../lib/text.js';

export interface PluginResult {
  name: string;
  action: keyof typeof SENTENCES | 'failed';
  /** A version, with the commit or digest where that alone does not tell two apart. */
  version?: string | undefined;
  previous?: string | undefined;
  /** What the user should know besides. */
  notes?: string[];
  error?: string;
}

const SENTENCES = {
  installed: ({ name, version = '' }) => `Installed ${name} ${version}.`,
  updated: ({ name, previous = '', version = '' }) => `Updated ${name}: ${previous} -> ${version}.`,
  outdated: ({ name, previous = '', version = '' }) => `Would update ${name}: ${previous} -> ${version}.`,
  missing: ({ name, version }) => `Would install ${name}${version ? ` ${version}` : ''}.`,
  unwanted: ({ name }) => `Would remove ${name}.`,
  unchanged: ({ name, version = '' }) => `${name} ${version} is up to date.`,
  removed: ({ name }) => `Removed ${name}.`,
  on: ({ name }) => `${name} is on.`,
  off: ({ name }) => `${name} is off.`,
  linked: ({ name, version = '' }) => `Linked ${name} ${version}.`,
  unlinked: ({ name }) => `Unlinked ${name}.`,
} satisfies Record<string, (facts: { name: string; version?: string; previous?: string }) => string>;

export function versionLabel({ version, commit }: { version: string; commit?: string | undefined }): string {
  return commit ? `${version} (${commit.slice(0, 7)})` : version;
}

/** Results go through `log`; notes and errors go to stderr, also under --json. */
export function tell(results: PluginResult[], log: (line: string) => void): PluginResult[] {
  for (const result of results) {
    const { name, action, error = '', notes = [] } = result;
    if (action === 'failed')
      complain(`${paint('red', 'myshell:', process.stderr)} ${printable(name)}:`, error);
    else log(printable(SENTENCES[action](result)));
    for (const note of notes) complain(`${printable(name)}:`, note);
  }
  return results;
}

function complain(label: string, text: string): void {
  process.stderr.write(`${label} ${text.split('\n').map(printable).join('\n')}\n`);
}

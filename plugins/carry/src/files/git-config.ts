// A git config as it may travel. git itself reads it, so that no spelling of a key slips through.
import { dirname, resolve } from 'node:path';
import { decodeName } from '@myshell/lib/bytes';
import { expandHome, tildify } from '@myshell/lib/home';
import { findProgram } from '@myshell/lib/programs';
import { isSecretSetting } from '@myshell/lib/secrets';
import { Failure } from '@myshell/sdk';
import { execa } from 'execa';

/** Credentials and signing. On another host they would leak, or fail each commit. */
const STAYS_BEHIND =
  /^(?:credential\.|gpg\.|user\.signingkey$|core\.askpass$|tag\.forcesignannotated$)|\.gpgsign$|^http\.(?:.*\.)?(?:extraheader|cookiefile|(?:proxy)?ssl(?:key|cert)\w*)$|^sendemail\.(?:.*\.)?smtppass$/;
const INCLUDE = /^include(?:if\..*)?\.path$/;
/** Keys whose value is a command, without which everyday commands of git fail. */
const RUNS_PROGRAM =
  /^(?:core\.(?:pager|editor|fsmonitor)|pager\..*|sequence\.editor|interactive\.difffilter|diff\.external)$/;
const PROGRAM = /^(?!(?:true|false|yes|no|on|off|\d+)$)[\w./+-]+(?=\s|$)/i;

export interface GitConfig {
  /** A line for each key. One that runs a program follows a line `# needs PROGRAM`. */
  text: string;
  /** The files that it includes, which are git configs too. */
  includes: string[];
}

/** Takes a path from the home. */
export function isGitConfig(name: string): boolean {
  return /(?:^|\/)\.?gitconfig[^/]*$|^\.config\/git\/config[^/]*$/.test(name);
}

export async function portableGitConfig(file: string): Promise<GitConfig> {
  const includes: string[] = [];
  const lines = (await entriesOf(file)).flatMap(([key, value]) => {
    if (STAYS_BEHIND.test(key)) return [];
    const [section = '', ...middle] = key.split('.');
    const name = middle.pop() ?? '';
    const subsection = middle.join('.');
    if (isSecretSetting(section === 'alias' ? '' : name, value ?? '') || isSecretSetting('', subsection))
      throw new Failure(`it holds a secret in ${section}.${name}`);
    // An include is relative to its file, whose lines will stand in another.
    const included = INCLUDE.test(key) && value ? resolve(dirname(file), expandHome(value)) : undefined;
    if (included) includes.push(included);
    const text = included ? tildify(included) : value;
    const header = middle.length > 0 ? `${section} ${quoted(subsection)}` : section;
    const program = RUNS_PROGRAM.test(key) ? PROGRAM.exec(value ?? '')?.[0] : undefined;
    const condition = program === undefined ? '' : `# needs ${program}\n`;
    return `${condition}[${header}] ${name}${text === undefined ? '' : ` = ${quoted(text)}`}\n`;
  });
  return { text: lines.join(''), includes };
}

async function entriesOf(file: string): Promise<[key: string, value: string | undefined][]> {
  const git = findProgram('git');
  if (!git) throw new Failure('git is needed here to take the credentials out of it');
  const args = ['config', '--no-includes', '--null', '--list', '--file', file];
  const { failed, stdout } = await execa(git, args, {
    cwd: '/',
    encoding: 'buffer',
    reject: false,
    stdin: 'ignore',
  });
  if (failed) throw new Failure('git cannot read it');
  const entries = decodeName(Buffer.from(stdout)).split('\0').slice(0, -1);
  return entries.map((entry) => {
    const [key = '', ...lines] = entry.split('\n');
    return [key, lines.length > 0 ? lines.join('\n') : undefined];
  });
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

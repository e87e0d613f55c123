// The hosts that there are to choose from.
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { unlessMissing } from '../errors.js';
import { expandHome, tildify } from '../home.js';
import { readText } from '../read.js';
import { aliasesIn, readDirectives, sshPath } from '../ssh-config.js';
import { counted } from '../text.js';
import { UsageError } from '../../sdk/errors.js';
import { type Host, parseAddress } from './address.js';
import { ansibleFormat } from './ansible/format.js';
import { FILE_LIMIT, parseHostFile } from './host-file.js';

export interface Inventory {
  /** The host file, which need not exist. */
  file: string;
  hosts: Host[];
  /** Set where there is no host file, and the hosts are those that ssh knows. */
  guessed?: { hashed: number };
  /** Whether the file is an Ansible inventory, which is only ever read. */
  isAnsible?: boolean;
}

interface Sources {
  db: string | undefined;
  sshConfig: string | undefined;
  /** Whether a host file that was asked for by name may be missing. */
  creating?: boolean | undefined;
}

export async function loadInventory({ db, sshConfig, creating }: Sources): Promise<Inventory> {
  const named = db ?? (process.env.DTOOLS_DB || undefined);
  const file = resolve(expandHome(named ?? '~/.dtdb'));
  const isFolder = unlessMissing(() => statSync(file).isDirectory());
  const text = isFolder ? undefined : readText(file, FILE_LIMIT);
  if (isFolder || (text !== undefined && ansibleFormat(text))) {
    const { readAnsibleInventory } = await import('./ansible/read.js');
    return { file, hosts: readAnsibleInventory(file), isAnsible: true };
  }
  if (text !== undefined) return { file, hosts: parseHostFile(text, file) };
  if (named !== undefined && !creating)
    throw new UsageError(`The host file ${tildify(file)} does not exist.`);
  return { file, ...knownToSsh(sshConfig) };
}

/** Says where the hosts came from, if not from a host file. */
export function noteGuess({ file, hosts, guessed }: Inventory): void {
  if (!guessed) return;
  const hashed = `; ${counted(guessed.hashed, 'entry is', 'entries are')} hashed and cannot be listed`;
  const found = `the ssh config and known_hosts name ${counted(hosts.length, 'host')}`;
  process.stderr.write(`There is no ${tildify(file)}: ${found}${guessed.hashed > 0 ? hashed : ''}.\n`);
}

function knownToSsh(config: string | undefined): Omit<Inventory, 'file'> {
  const directives = readDirectives(config);
  const valuesOf = (wanted: string): string[] =>
    directives.flatMap(({ keyword, words }) => (keyword === wanted ? words : []));
  const aliases = aliasesIn(directives).flatMap(parseLeniently);
  // A machine that has an alias would else be visited twice.
  const covered = new Set([...aliases.map(({ name }) => name), ...valuesOf('hostname')].map(lowerCase));

  const files = new Set([sshPath('known_hosts'), ...valuesOf('userknownhostsfile').map(expandHome)]);
  const entries = [...files].flatMap((file) => (file === '/dev/null' ? [] : firstFields(file)));
  const known = entries.flatMap((entry) => {
    // The names of one entry are one machine.
    const names = entry.split(',').map((name) => name.replace(/^\[([^:]*)\]/, '$1'));
    const hosts = names.flatMap(parseLeniently);
    return hosts.some(({ name }) => covered.has(lowerCase(name))) ? [] : hosts.slice(0, 1);
  });
  const hosts = new Map([...aliases, ...known].map((host) => [host.address, host]));
  return {
    hosts: [...hosts.values()],
    guessed: { hashed: entries.filter((entry) => entry[0] === '|').length },
  };
}

// Lines that start with @ are about authorities and revoked keys.
function firstFields(knownHosts: string): string[] {
  return (readText(knownHosts, FILE_LIMIT) ?? '').match(/(?<=^[ \t]{0,80})[^\s#@]\S*/gm) ?? [];
}

// Hashes and wildcards name no host.
function parseLeniently(name: string): Host[] {
  try {
    return name.startsWith('|') ? [] : parseAddress(name);
  } catch {
    return [];
  }
}

function lowerCase(name: string): string {
  return name.toLowerCase();
}

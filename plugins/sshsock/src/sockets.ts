// Finds the sockets of shared connections: by the ControlPath lines of the config, and never by a look alone.
import { lstatSync, readdirSync } from 'node:fs';
import { hostname, userInfo } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { expandHome, home } from '@myshell/lib/home';
import { aliasesIn, readDirectives, sshSettings } from '@myshell/lib/ssh-config';
import { longestName, socketTemplates } from './block.js';

const MOST_LOOKUPS = 100;
const TOKENS: Record<string, string> = { C: '[0-9a-f]{40}', p: '\\d+', i: '\\d+', '%': '%' };

export interface Socket {
  /** As the user called it, where that can be told. */
  host: string | null;
  socket: string;
}

export async function findSockets(): Promise<Socket[]> {
  const directives = readDirectives();
  const configured = directives.flatMap(({ keyword, words }) => (keyword === 'controlpath' ? words : []));
  const found = new Map<string, Socket>();
  for (const template of new Set([...socketTemplates(), ...configured])) {
    for (const entry of socketsOf(template)) if (!found.has(entry.socket)) found.set(entry.socket, entry);
  }
  if ([...found.values()].some(({ host }) => host === null)) {
    const longFirst = aliasesIn(directives).sort(
      (a, b) => Number(b.length > longestName()) - Number(a.length > longestName()),
    );
    await Promise.all(
      longFirst.slice(0, MOST_LOOKUPS).map(async (alias) => {
        const entry = found.get((await socketFor(alias)) ?? '');
        if (entry) entry.host ??= alias;
      }),
    );
  }
  return [...found.values()];
}

/** Where ssh would look for a host's connection. */
export async function socketFor(host: string): Promise<string | undefined> {
  return (await sshSettings({ host }).catch(() => undefined))?.get('controlpath');
}

function socketsOf(template: string): Socket[] {
  const name = basename(template);
  // A form such as %h fits any name: an agent's socket too.
  if (!/%[Cp]|^[^%]|%.[^%]/.test(name)) return [];
  try {
    const dir = expandHome(dirname(template)).replace(/%(.)|\$\{(\w+)\}/g, localValue);
    const form = formOf(name);
    return readdirSync(dir).flatMap((file) => {
      const match = form.exec(file);
      const stats = match && lstatSync(join(dir, file), { throwIfNoEntry: false });
      const isOwn = stats?.isSocket() && stats.uid === process.getuid?.();
      return isOwn && dir.startsWith('/') ? { host: match?.[1] ?? null, socket: join(dir, file) } : [];
    });
  } catch {
    return [];
  }
}

/** A regex for the names that a template gives. Its first group is the host. */
function formOf(name: string): RegExp {
  const source = name.replace(/%(.)|\W/g, (text, token?: string) => {
    if (token === undefined) return `\\${text}`;
    return TOKENS[token] ?? ('nhk'.includes(token) ? '(.+)' : '.+');
  });
  return new RegExp(`^${source}$`);
}

function localValue(text: string, token?: string, variable?: string): string {
  if (variable) return process.env[variable] ?? text;
  const values: Record<string, () => string | number | undefined> = {
    d: home,
    i: () => process.getuid?.(),
    u: () => userInfo().username,
    l: hostname,
    L: () => hostname().split('.')[0],
  };
  return String(values[token ?? '']?.() ?? text);
}

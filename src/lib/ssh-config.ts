// What the user's ssh config says, and what ssh makes of it.
import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expandHome, home } from './home.js';
import { reasonOf, run } from './programs.js';
import { MIB, readText } from './read.js';
import { isSshName, type Remote, sshArgs, sshProgram } from './ssh.js';
import { Flags } from '@oclif/core';
import { Failure } from '../sdk/errors.js';

const LIMIT = 64 * MIB;
// As deep as ssh itself goes.
const DEPTH = 16;

export interface Directive {
  /** In lower case. */
  keyword: string;
  words: string[];
}

/** The flags that pass through to ssh. */
export const sshFlags = {
  'ssh-config': Flags.string({
    char: 'F',
    summary: 'The config file for ssh',
    helpValue: 'FILE',
    parse: (file) => Promise.resolve(file === 'none' ? file : resolve(file)),
  }),
  'ssh-option': Flags.string({
    char: 'o',
    summary: 'An option for ssh',
    helpValue: 'KEY=VALUE',
    multiple: true,
    multipleNonGreedy: true,
  }),
};

export interface SshFlags {
  'ssh-config'?: string | undefined;
  'ssh-option'?: string[] | undefined;
}

/** Those flags as words for ssh. */
export function sshOptions({ 'ssh-config': file, 'ssh-option': options = [] }: SshFlags): string[] {
  return [...(file === undefined ? [] : ['-F', file]), ...options.flatMap((option) => ['-o', option])];
}

export function sshPath(name = ''): string {
  return join(home(), '.ssh', name);
}

/** The lines of a config and of the files that it includes, whichever hosts they are for. */
export function readDirectives(file: string = sshPath('config'), above: string[] = []): Directive[] {
  if (above.length > DEPTH || above.includes(file) || !isFile(file)) return [];
  return (readText(file, LIMIT) ?? '').split('\n').flatMap((line) => {
    const [, name, rest = ''] = /^\s*(\w+)[\s=]+(.*)/.exec(line) ?? [];
    if (!name) return [];
    const keyword = name.toLowerCase();
    if (keyword !== 'include') return { keyword, words: wordsOf(rest) };
    return wordsOf(rest)
      .flatMap((pattern) => glob(resolve(sshPath(), expandHome(pattern))))
      .flatMap((included) => readDirectives(included, [...above, file]));
  });
}

/** The names in `Host` lines that are no patterns. */
export function aliasesIn(directives: Directive[]): string[] {
  return directives.flatMap(({ keyword, words }) => (keyword === 'host' ? words.filter(isSshName) : []));
}

/** Whether the user's config shares connections to any host. */
export function sharesConnections(flags: SshFlags): boolean {
  return readDirectives(flags['ssh-config']).some(({ keyword }) => keyword === 'controlpath');
}

/** The settings that ssh would use for a host, by their names in lower case. It connects to nothing. */
export async function sshSettings(remote: Remote): Promise<Map<string, string>> {
  const result = await run(sshProgram(), ['-G', ...sshArgs(remote)]);
  if (result.failed) throw new Failure(result.stderr.trim().split(/\r?\n/)[0] || reasonOf(result));
  const settings = new Map<string, string>();
  for (const [, key = '', value = ''] of result.stdout.matchAll(/^(\S+) (.*)$/gm))
    settings.set(key, settings.has(key) ? `${settings.get(key) ?? ''}\n${value}` : value);
  return settings;
}

function wordsOf(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  const comment = words.findIndex((word) => word.startsWith('#'));
  return (comment < 0 ? words : words.slice(0, comment)).map((word) => word.replace(/(["'])(.*?)\1/g, '$2'));
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function glob(pattern: string): string[] {
  return pattern
    .split('/')
    .reduce(
      (dirs, part) => dirs.flatMap((dir) => (/[*?[]/.test(part) ? matching(dir, part) : join(dir, part))),
      ['/'],
    );
}

function matching(dir: string, part: string): string[] {
  const source = part
    .replace(/[$()+.\\^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replaceAll('*', '.*');
  try {
    const wanted = new RegExp(`^${part.startsWith('.') ? '' : '(?!\\.)'}${source.replaceAll('[!', '[^')}$`);
    return readdirSync(dir)
      .filter((name) => wanted.test(name))
      .sort()
      .map((name) => join(dir, name));
  } catch {
    return [];
  }
}

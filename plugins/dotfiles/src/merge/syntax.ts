// Two edits can each be right, and the lines of both make a file that breaks the next login.
import { findProgram, run } from '@myshell/lib/programs';
import { CONFIG, isTemplate } from '../names.js';

type Parser = (content: Buffer) => Promise<boolean>;

const program =
  (name: string, ...args: string[]): Parser =>
  async (input) => {
    const file = findProgram(name);
    // Where the program is missing, no file of its kind is read on this host.
    return !file || !(await run(file, args, { input, cwd: '/', env: { BASH_ENV: undefined } })).failed;
  };

const yaml: Parser = async (content) =>
  (await import('yaml'))
    .parseAllDocuments(content.toString(), { merge: true })
    .every(({ errors }) => !errors.length);

const json: Parser = async (content) => {
  try {
    JSON.parse(content.toString().replace(/^\ufeff/, ''));
  } catch {
    return false;
  }
  // JSON.parse passes over a key that is there twice.
  return yaml(content);
};

// Of TOML's rules, the one that two good edits break: no table or key may come twice.
const toml: Parser = (content) => {
  const statements = content.toString().matchAll(/^[ \t]*(?:(\[\[?)([^\]\n]+)\]|([\w.-]+)[ \t]*=)/gm);
  const seen = new Set<string>();
  let table = '';
  for (const { 1: bracket, 2: header = '', 3: key = '', index } of statements) {
    if (bracket) table = header.trim() + (bracket === '[[' ? String(index) : '');
    if (seen.has(`${table}\n${key}`)) return Promise.resolve(false);
    seen.add(`${table}\n${key}`);
  }
  return Promise.resolve(true);
};

const liquid: Parser = async (content) => (await import('../templates/liquid.js')).isValid(content);
const [bash, zsh] = [program('bash', '-O', 'extglob', '-n'), program('zsh', '-f', '-n')];

const BY_NAME: [RegExp, Parser[]][] = [
  [/\.ya?ml$|\/myshell\.lock$/, [yaml]],
  [/\.json$/, [json]],
  [/\.toml$/, [toml]],
  [/(^|\/)(\.gitconfig[^/]*|git\/config)$/, [program('git', 'config', '--file', '-', '--list')]],
  [/(^|[/.])(zsh|zshrc|zshenv|zprofile|zlogin|zlogout|zsh-theme)$/, [zsh]],
  [/(^|[/.])(bash|bashrc|bash_\w+)$/, [bash]],
  [/(^|[/.])(sh|shrc|kshrc|x?profile|xinitrc|aliases|exports|functions|envrc)$/, [bash, zsh]],
  [new RegExp(`^${CONFIG}/(common$|functions/|on-pull/)`), [bash, zsh]],
];

function parsersFor(name: string, content: Buffer): Parser[] {
  if (isTemplate(name)) return [liquid];
  const shell = /^#!.*\b(ba|da|k|z|)sh\b/.exec(content.toString('latin1', 0, 200))?.[1];
  if (shell !== undefined) return [shell === 'z' ? zsh : bash];
  return BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? [];
}

/** Whether a merged file fails to parse, though each side that it was made of does. */
export async function isBroken(name: string, merged: Buffer, sides: Buffer[]): Promise<boolean> {
  for (const parses of parsersFor(name, merged))
    if (!(await parses(merged)) && (await Promise.all(sides.map(parses))).every(Boolean)) return true;
  return false;
}

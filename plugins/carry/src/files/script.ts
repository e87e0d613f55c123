// The shell code that writes a session's files on the far side: ours from data/session/, and the user's.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tildify } from '@myshell/lib/home';
import { quote } from '@myshell/lib/quote';
import type { Gathered, Place } from './gather.js';

const FOR_VIM = /^\.(?:vimrc$|exrc$|vim\/|config\/n?vim\/)/;

export function layOutScript({ carried: files, folders }: Gathered, root: string): string {
  const own = (name: string): string =>
    readFileSync(join(root, 'data/session', name), 'utf8').replace(/^ *#.*\n/gm, '');
  const putOwn = (name: string, start = ''): string => `put ${name} ${start}${quote(own(name))}`;
  const inHome = (name: string): string => `"$home"/${quote(name)}`;
  const parents = new Set(files.map(({ name }) => dirname(name)));
  const asWord = withCarriedPaths([...files, ...folders]);
  return [
    own('lay-out.sh'),
    `command mkdir -p "$dir/bin" "$home" ${[...parents].map(inHome).join(' ')} || exit`,
    ...files.map(({ name, text }) => `put ${quote(`home/${name}`)} ${asWord(text)}`),
    ...files.flatMap(({ name, isGitConfig }) => (isGitConfig ? `drop_unmet ${quote(`home/${name}`)}` : [])),
    ...(files.some(({ name }) => FOR_VIM.test(name)) ? [putOwn('init.vim')] : []),
    putOwn('tmux.sh'),
    putOwn('window.sh', '"dir=$dir program=$_myshell_carry_program;"'),
    `connect ${files.flatMap(({ name, isProgram }) => (isProgram ? inHome(name) : [])).join(' ')}`,
    // Last, since it is the sign that all is there.
    putOwn('use.sh'),
    '',
  ].join('\n');
}

/** Gives a text as a shell word. Where it names a carried place, as in `source ~/.vim/keys.vim`, it names the copy. */
function withCarriedPaths(places: Place[]): (text: string) => string {
  const names = new Map(
    places.flatMap(({ path, name }) => {
      const fromHome = tildify(path).replace(/^~/, '');
      return [path, ...['~', '$HOME', '${HOME}'].map((start) => start + fromHome)].map((spelling) => [
        spelling,
        name,
      ]);
    }),
  );
  // Text and paths alternate.
  const split = (text: string): string[] =>
    text.split(/((?<![\w.~/}-])(?:~|\$HOME|\$\{HOME\})?(?:\/+[\w.+@-]+)+)/);
  return (text) => {
    const words: string[] = [];
    let literal = '';
    for (const [index, piece] of split(text).entries()) {
      const name = index % 2 ? names.get(piece) : undefined;
      if (name === undefined) literal += piece;
      else {
        words.push(quote(literal), '"$home"');
        literal = `/${name}`;
      }
    }
    return [...words, quote(literal)].join('');
  };
}

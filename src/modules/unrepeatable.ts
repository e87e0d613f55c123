// What no recording can stand for, wherever it is made.
import { basename } from 'node:path';
import { home } from '../lib/home.js';
import { TERMINAL_SETTING } from './effects.js';
import type { Observed, Traced } from './observe.js';
import type { Item } from './snapshot.js';
import { DECIDES_NOTHING } from './steady.js';

const PROGRAMS: [names: string, why: string][] = [
  [
    'ssh-agent gpg-agent gpg-connect-agent gpgconf keychain ssh-add dbus-launch fnm oh-my-posh',
    'which each session needs anew',
  ],
  [
    'tmux screen zellij xset xmodmap setxkbmap xrdb xhost launchctl systemctl',
    'which acts outside the shell',
  ],
  ['op vault pass gopass bw sops gpg security secret-tool', 'whose output may be a secret'],
  ['curl wget ssh ping', 'which asks the network'],
  ['date uptime ps pgrep pidof who shuf fortune stty', 'whose answer changes by itself'],
];
const CLOCK = /(?<!\+)\bEPOCH(SECONDS|REALTIME)\b|\$\{?SECONDS\b|%\([^)]*\)T|\bstrftime\b/;
const CHANCE = /(\$\{?|\(\(.*\b)S?RANDOM\b/;
const TERMINAL_SIZE = /(\$\{?|\(\(.*\b)(COLUMNS|LINES)\b|\btput (cols|lines)\b/;
const SCRATCH_NAME = /te?mp/i;
const OPENS_FILE = /\bexec\s+[\d{<>]|\b(sysopen|zpty|zsocket|ztcp|coproc)\b/;
const EDITS_HISTORY = /^(fc -\w*[RpP]|history -\w*[rncs]|print -\w*[sSz])/;

/** Programs that start or reach something, and so must not run only to be recorded. */
export const NEVER_REHEARSED = PROGRAMS.slice(0, 4).flatMap(([names]) => names.split(' '));

/** Judges by the trace alone. */
export function whyNotByTrace({ ran, inputs }: Traced): string | undefined {
  for (const { words, depth } of ran.commands) {
    const name = basename(words[0] ?? '');
    const why = PROGRAMS.find(([names]) => name !== '' && ` ${names} `.includes(` ${name} `))?.[1];
    const command = why || depth === 0 ? words.join(' ') : '';
    if (why && !TERMINAL_SETTING.test(command) && !/complet|--version| -V$/.test(command))
      return `it runs ${name}, ${why}`;
    if (EDITS_HISTORY.test(command)) return 'it changes the history';
  }
  const lines = ran.sources.flatMap((source) => source.ran).filter((line) => !DECIDES_NOTHING.test(line));
  if (lines.some((line) => CLOCK.test(line))) return 'it reads the clock';
  if (lines.some((line) => CHANCE.test(line) && !SCRATCH_NAME.test(line))) return 'it decides by chance';
  if (lines.some((line) => TERMINAL_SIZE.test(line.replace(/'[^']*'/g, ''))))
    return 'it depends on the size of the terminal';
  if (ran.commands.some(({ text }) => /^emulate (-\w+ )*(ba|c|k)?sh .*-c /.test(text)))
    return 'its functions keep an emulation mode';
  return inputs.read.includes(home()) ? 'it lists your home folder, which changes all the time' : undefined;
}

export function whyNotByResult({ changes, unsteady, trial, ran }: Observed): string | undefined {
  const { cwd, pid } = trial.own;
  const isOwn = ({ kind, name, text = '' }: Item): boolean =>
    kind === 'value' &&
    !name.startsWith('_myshell_') &&
    (text.includes(cwd) || new RegExp(`(?<!\\d)${pid}(?!\\d)`).test(text));
  if (changes.some(({ name }) => name === 'PWD')) return 'it changes the directory';
  const varying = changes.find(isOwn) ?? unsteady[0];
  if (varying) return `${varying.name} differs from shell to shell`;
  // zsh also holds the compiled files open that it has mapped.
  const opens = ran.sources.some((source) => source.ran.some((line) => OPENS_FILE.test(line)));
  const held = changes.find(({ kind, name }) => kind === 'process' && (opens || name !== 'open files'));
  if (held) return `it changes ${held.name}`;
  return trial.lingers ? 'it leaves a program running' : undefined;
}

import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

export const SETUP = {
  config: 'aliases: { hi: echo hello }\nhosts: { prod: { prompt: { hostColor: red } } }',
  files: { common: 'order="$order common"', 'functions/twice': 'twice() { echo "$1$1"; }' },
};

/** OpenSSH 10 would warn of the quick key exchange that the tests' server uses. */
const SSH_CONFIG = 'IgnoreUnknown WarnWeakCrypto\nWarnWeakCrypto no\n';

/** A home with myshell, from which ssh reaches the server. */
export async function client(sshd, setup = SETUP, programs = []) {
  const box = await home(setup);
  box.env.TMPDIR = box.path('tmp');
  fs.mkdirSync(box.env.TMPDIR);
  await sshd.admit(box, { programs });
  box.write('.ssh/config', SSH_CONFIG, 0o600);
  return box;
}

/** Gives an account a temporary folder of its own, and rc files that note their turn in $order. */
export function furnish(user) {
  user.mkdir('t');
  const env = `TMPDIR=${user.path('t')}; export TMPDIR`;
  user.write('.profile', 'order="$order profile"; . ~/.bashrc');
  user.write(
    '.bashrc',
    `${env}; order="$order rc"; MYSHELL_HOST=prod; PS1='plain$ '; alias hi='echo theirs'`,
  );
  user.write('.zshenv', `${env}; order=env; skip_global_compinit=1`);
  user.write('.zprofile', 'order="$order profile"');
  user.write('.zshrc', `order="$order rc"; MYSHELL_HOST=prod; autoload promptinit; promptinit; prompt adam1`);
  return user;
}

/** What is in the temporary folder of an account. */
export const leftBy = (user) => fs.readdirSync(user.path('t'));

/** Runs a program in the server's own mount namespace. */
export function onServer(sshd, ...command) {
  execFileSync('nsenter', ['-m', '-t', String(sshd.pid), ...command]);
}

/** Types a command that opens a shell, and waits for a prompt that holds `prompt`. */
export async function enter(terminal, command, prompt) {
  terminal.type(`clear; ${command}\r`);
  await atPrompt(terminal, prompt);
}

export function atPrompt(terminal, prompt) {
  return eventually(() => expect(terminal.rows().slice(-2).join('\n')).toMatch(promptOf(prompt)));
}

const promptOf = (start) => new RegExp(`${start.replace(/\W/g, '\\$&')}(.*\\n)?[$#>]$`);

export async function login(box, shell, command, prompt) {
  const terminal = await Terminal.open(box, shell);
  // As a window is closed. A signal to the shell alone need not reach ssh.
  onCleanup(() => terminal.process.destroy());
  await enter(terminal, command, prompt);
  return terminal;
}

/** Answers a password prompt. ssh and sudo miss a Ctrl-C that comes between the prompt and their read. */
export async function answer(terminal, keys) {
  terminal.type(keys);
  if (keys !== '\x03') return;
  const again = setInterval(() => terminal.type(keys), 2000);
  await terminal.waitFor(/exit:\d/).finally(() => clearInterval(again));
}

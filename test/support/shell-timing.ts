// Times shells on a bare pty, with no terminal emulator in the way.
import { setTimeout as sleep } from 'node:timers/promises';
import pty from 'node-pty';
import { Sandbox } from './sandbox.js';
import { git } from './shells.js';

/** A home whose rc files hold only this. */
export function bareHome(rc = '') {
  const box = new Sandbox();
  for (const file of ['.bashrc', '.zshrc']) box.write(file, rc);
  return box;
}

export async function bigRepository() {
  const box = new Sandbox();
  for (let file = 0; file < 10_000; file++) box.write(`d${file % 100}/f${file}`, String(file));
  for (const args of [['init'], ['add', '.'], ['commit', '-qm', 'all']]) await git(box, '.', ...args);
  return box.home;
}

// The shell starts on a signal, so that the cost of forking this process is not counted.
async function open(box, words, cwd) {
  const child = pty.spawn('/bin/sh', ['-c', 'echo READY; read -r go; exec "$@"', 'sh', ...words], {
    cwd,
    env: box.env,
  });
  const exited = new Promise((done) => child.onExit(done));
  const until = (mark, keys = '') =>
    new Promise((done) => {
      const start = performance.now();
      let tail = '';
      const listener = child.onData((data) => {
        tail = tail.slice(-20) + data;
        if (!tail.match(mark)) return;
        listener.dispose();
        done(performance.now() - start);
      });
      child.write(keys);
    });
  await until('READY');
  return { until, close: () => (child.write('exit\n'), exited) };
}

const FIRST_COMMAND = ['got-2', '\necho got-$((1+1))\n'];

/** From exec to the output of a command that was typed ahead. */
export async function startTime(box, shell, cwd = box.home) {
  const { until, close } = await open(box, [shell, '-i'], cwd);
  const time = await until(...FIRST_COMMAND);
  await close();
  return time;
}

/** From Enter on a command that does nothing to the end of the next prompt, as the mean of 100. */
export async function promptTime(box, shell, cwd = box.home) {
  const { until, close } = await open(box, [shell, '-i'], cwd);
  await until(...FIRST_COMMAND);
  await sleep(50);
  let time = 0;
  for (let count = 0; count < 100; count++) time += await until(/[#$%] (\x1b|$)/, ':\n');
  await close();
  return time / 100;
}

/** The same with no wait between commands, which leaves the shell's own work alone: the mean of 300. */
export async function promptWork(box, shell, cwd = box.home) {
  const { until, close } = await open(box, [shell, '-i'], cwd);
  await until(...FIRST_COMMAND);
  const time = await until('got-4', `${':\n'.repeat(299)}echo got-$((2+2))\n`);
  await close();
  return time / 300;
}

export async function forks(box, shell, cwd = box.home) {
  const trace = ['strace', '-f', '-o', box.path('trace'), '-e', 'trace=fork,vfork,clone,clone3'];
  const { until, close } = await open(box, [...trace, shell, '-i'], cwd);
  await until('got-2', '\n:\nfalse\necho got-$((1+1))\n');
  await close();
  return box.read('trace').match(/(fork|clone3?)\(/g)?.length ?? 0;
}

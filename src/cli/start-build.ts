// A starting shell waits for a build only so long. The build is a process of its own, in a session of its
// own, so it can go on alone, and Ctrl-Z cannot stop it while it holds a lock. shell/shared/runtime/catch-up.sh
// is the shell's side.
import { type ChildProcess, spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { machineDir, packageRoot } from '../config/paths.js';
import { makeOwnDirsPrivate } from '../config/private-dirs.js';
import { printable } from '../lib/text.js';

// From the start of this process, and short enough for the shell to load its init within two seconds.
// Tests of other things set a longer one, so that a busy machine cannot change their result.
const LIMIT = Number(process.env._myshell_build_wait ?? 1600);
const NOTICE_AFTER = LIMIT * 0.4;
const STILL_RUNNING = 75;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Builds for the shell with this process id. Gives the build's status, or 75 where it is still running. */
export async function buildForStart(shellPid: string): Promise<number> {
  const job = join(machineDir(), 'builds', basename(shellPid));
  const build = launch(job);
  const status = await waitFor(build);
  if (status === undefined) {
    if (build.connected) build.disconnect();
    build.unref();
    return STILL_RUNNING;
  }
  process.stderr.write(fs.readFileSync(`${job}.log`));
  for (const ending of ['log', 'pid']) fs.rmSync(`${job}.${ending}`, { force: true });
  return status;
}

/** In the build's own process. Its id alone would not do: where nothing reaps orphans, that stays for ever. */
export function markEndOfBuild(): void {
  const job = process.env._myshell_build;
  if (!job || !process.send) return;
  process.channel?.unref();
  process.once('exit', () => fs.rmSync(`${job}.pid`, { force: true }));
}

function launch(job: string): ChildProcess {
  makeOwnDirsPrivate({ create: true });
  fs.mkdirSync(dirname(job), { recursive: true });
  const log = fs.openSync(`${job}.log`, 'w', 0o600);
  const build = spawn(process.execPath, [join(packageRoot, 'bin/myshell.js'), 'build', '--auto'], {
    env: { ...process.env, _myshell_build: job },
    stdio: ['ignore', 'ignore', log, 'ipc'],
    detached: true,
  });
  fs.writeFileSync(`${job}.pid`, `${build.pid ?? ''}\n`);
  return build;
}

function waitFor(build: ChildProcess): Promise<number | undefined> {
  let doing = 'reading it';
  build.on('message', (message) => (doing = typeof message === 'string' ? message : doing));
  const after = (ms: number, act: () => void): void => void setTimeout(act, ms - performance.now()).unref();
  after(NOTICE_AFTER, () => {
    if (!process.stderr.isTTY) return;
    process.stderr.write(
      `myshell: Your set-up has changed; ${printable(doing)}. If that takes long, a later prompt takes it in.\n`,
    );
  });
  process.on('SIGTSTP', () => undefined);
  for (const signal of SIGNALS) {
    process.once(signal, () => {
      build.kill('SIGTERM');
      process.kill(process.pid, signal);
    });
  }
  return new Promise((resolve, reject) => {
    after(LIMIT, () => resolve(undefined));
    build.once('error', reject).once('exit', (code) => resolve(code ?? 1));
  });
}

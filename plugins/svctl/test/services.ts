import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, openSync, readFileSync } from 'node:fs';
import { onCleanup } from '@myshell/test/cleanup';
import { eventually } from '@myshell/test/eventually';
import { Sandbox } from '@myshell/test/sandbox';

export const SUPERVISORS = ['runsv', 'supervise'];

/** A sandbox whose SVDIR is its folder `sv`, so that no test sees this machine's own services. */
export function serviceBox() {
  const box = new Sandbox();
  box.env.SVDIR = box.path('sv');
  return box;
}

/** Starts a real supervisor on a new service, and waits until that runs, unless it has a `down` file. */
export async function supervise(
  box,
  name,
  { supervisor = 'runsv', run = 'exec sleep 300', ...scripts } = {},
) {
  const dir = box.path('sv', name);
  for (const [file, script] of Object.entries({ run, ...scripts }))
    box.write(`${dir}/${file}`, `#!/bin/sh\n${script}\n`, 0o755);
  const child = spawn(supervisor, [dir], { detached: true, stdio: 'ignore', env: box.env });
  const exited = once(child, 'exit');
  let isEnded = false;
  const kill = async () => {
    if (!isEnded) process.kill(-child.pid, 'SIGKILL');
    isEnded = true;
    await exited;
  };
  onCleanup(kill);
  const pid = () => readFileSync(`${dir}/supervise/status`).readUInt32LE(12);
  await eventually(() => {
    closeSync(openSync(`${dir}/supervise/ok`, constants.O_WRONLY | constants.O_NONBLOCK));
    expect(pid() === 0).toBe('down' in scripts);
  });
  return { dir, pid, kill, supervisorPid: child.pid };
}

/** Starts `svctl serve`, and gives its address. */
export async function serve(box, ...args) {
  const server = box.myshell('svctl', 'serve', '--json', ...args);
  const [line] = await once(server.stdout, 'data');
  const { url, token } = JSON.parse(line);
  return { server, url, token, port: Number(new URL(url).port) };
}

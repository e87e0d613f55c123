// The steps that load a stranger's code run in a process of their own: it may print, hang or exit.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Config, Plugin } from '@oclif/core';
import { packageRoot } from '../../config/paths.js';
import { writeAtomic } from '../../lib/atomic.js';
import { messageOf } from '../../lib/errors.js';
import { type GroupOptions, type GroupResult, runGroup } from '../../lib/process-group.js';
import { COMMANDS_FILE } from '../commands.js';

export const JOBS = ['install', 'manifest'] as const;
export type Job = (typeof JOBS)[number];

// plugin-plugins finds what it installed by this file's name, and only if a folder comes before that.
export const TARBALL = 'packed/package.tgz';

/** Has `myshell plugins worker` do a job in a folder. npm and its scripts end with it. */
export function inWorker(job: Job, folder: string, options: GroupOptions): Promise<GroupResult> {
  const words = [join(packageRoot, 'bin/myshell.js'), 'plugins', 'worker', job];
  return runGroup(process.execPath, words, {
    ...options,
    cwd: folder,
    env: { ...process.env, ...options.env },
  });
}

/** Why a worker failed. */
export function lastWords({ stderr, signal, exitCode }: GroupResult): string {
  return stderr.trim().split('\n').at(-1) || `ended with ${signal ?? `status ${exitCode ?? 1}`}`;
}

/** The worker's side. Its last line on stderr is why it failed. */
export async function work(job: Job, config: Config): Promise<never> {
  try {
    await (job === 'install' ? installTarball(config) : writeManifest());
  } catch (error) {
    const [firstLine = ''] = messageOf(error).split('\n');
    const reason = firstLine
      .replace(/^\[MODULE_NOT_FOUND\] .*?: (?=Cannot find)/, '')
      .replaceAll(`${process.cwd()}/`, '');
    writeFileSync(2, `\n${reason}\n`);
    process.exit(1);
  }
  // A timer that a plugin set as it loaded would keep this process alive.
  process.exit(0);
}

async function installTarball(config: Config): Promise<void> {
  const { commands } = await import('@oclif/plugin-plugins');
  await commands['plugins:install'].run([`file:${TARBALL}`], config);
}

async function writeManifest(): Promise<void> {
  const options = { ignoreManifest: true, errorOnManifestCreate: true, respectNoCacheDefault: true };
  const plugin = new Plugin({ root: process.cwd(), type: 'link', ...options });
  await plugin.load();
  if (plugin.commands.length === 0) throw new Error('none was found. Is it built?');
  writeAtomic(COMMANDS_FILE, JSON.stringify(plugin.manifest), { durable: false });
}

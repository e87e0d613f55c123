// What a template knows of its host.
import { readFileSync } from 'node:fs';
import { machine, userInfo } from 'node:os';
import { unlessMissing } from '@myshell/lib/errors';
import { shortName } from '../forms/patterns.js';
import type { Site } from '../sync.js';

export async function namesFor({ host, places, readVars }: Site): Promise<Record<string, unknown>> {
  const facts = {
    host: shortName(host),
    os: process.platform,
    arch: machine(),
    distro: distro(),
    user: user(),
  };
  return { ...facts, home: places.home, ...(await readVars()) };
}

function distro(): string {
  if (process.platform === 'darwin') return 'macos';
  const texts = ['/etc/os-release', '/usr/lib/os-release'].map((file) =>
    unlessMissing(() => readFileSync(file, 'utf8')),
  );
  return /^ID=["']?([\w.-]+)/m.exec(texts.find(Boolean) ?? '')?.[1]?.toLowerCase() ?? process.platform;
}

function user(): string {
  try {
    return userInfo().username;
  } catch {
    // In a container, a user need not be in passwd.
    return process.env.USER ?? '';
  }
}

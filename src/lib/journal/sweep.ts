import { readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fsPath } from '../bytes.js';
import { codeOf, unlessMissing } from '../errors.js';
import type { Step } from './changes.js';

const TEMPORARY = /^\.myshell-(\d+)-[a-z\d]*\.tmp$/;

/** Removes the half-written files that a killed run left beside its targets. */
export function sweep(steps: Step[]): void {
  for (const folder of new Set(steps.map(({ path }) => dirname(path)))) {
    for (const name of unlessMissing(() => readdirSync(fsPath(folder))) ?? []) {
      const writer = TEMPORARY.exec(name)?.[1];
      if (writer && hasEnded(Number(writer))) rmSync(fsPath(join(folder, name)), { force: true });
    }
  }
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

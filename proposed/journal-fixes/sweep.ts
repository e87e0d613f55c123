import { readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fsPath } from '@myshell/lib/bytes';
import { codeOf, unlessMissing } from '@myshell/lib/errors';
import type { Step } from '@myshell/lib/journal/changes';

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

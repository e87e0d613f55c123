// Tests that need what no install can bring. Their names say what, so that CI takes the skip as expected.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** `test`, or else one that is skipped, with `[needs WHAT]` after its name. */
export function testIf(isThere, what) {
  if (isThere) return test;
  const skip =
    (run) =>
    (name, ...rest) =>
      run(`${name} [needs ${what}]`, ...rest);
  return Object.assign(skip(test.skip), { each: (table) => skip(test.skip.each(table)) });
}

/** A test that reads what this variable names. */
export const testWith = (variable) => testIf(process.env[variable], variable);

/** A test of what only newer shells have: `testFrom('bash', '5.1')`. */
export const testFrom = (shell, version) => testIf(isFrom(shell, version), `${shell} ${version}`);

/** Whether the shell that the tests use has this version or a later one. */
export function isFrom(shell, version) {
  const other = process.env.MYSHELL_PROGRAMS && join(process.env.MYSHELL_PROGRAMS, shell);
  const ask = (file) =>
    spawnSync(file, ['-fc', 'echo $BASH_VERSION$ZSH_VERSION'], { encoding: 'utf8' }).stdout;
  const found = (other && ask(other)) || ask(shell) || '';
  return found.localeCompare(version, 'en', { numeric: true }) >= 0;
}

// Runs before each test file: no test may see the real home, and none may leave anything behind.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { cleanUp } from './cleanup.js';

const home = mkdtempSync(join(tmpdir(), 'myshell-test-'));
for (const name of Object.keys(process.env)) {
  if (/^(XDG_|ZDOTDIR$|MYSHELL_(?!(CORPUS|PROGRAMS)$))/.test(name)) delete process.env[name];
}
process.env.HOME = home;

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: 200 });

afterEach(() => cleanUp('test'));
afterAll(async () => {
  await cleanUp('file');
  rmSync(home, { recursive: true, force: true });
});

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Sandbox } from '@myshell/test/sandbox';
import { lockFile, updateLock } from '../../src/config/lock.js';

test('updates at the same time all land, in order of name, and keep what they do not know', async () => {
  const box = new Sandbox();
  Object.assign(process.env, { MYSHELL_CONFIG_DIR: box.path('config'), XDG_STATE_HOME: box.path('state') });
  mkdirSync(dirname(lockFile()));
  writeFileSync(lockFile(), JSON.stringify({ format: 1, plugins: { old: {} }, later: true }));
  await Promise.all([
    updateLock('plugins', { b: { version: '2' } }),
    updateLock('modules', { m: { commit: 'c' } }),
    updateLock('plugins', { a: { version: '1' }, old: undefined }),
  ]);
  const lock = JSON.parse(readFileSync(lockFile(), 'utf8'));
  expect(lock).toEqual({
    format: 1,
    plugins: { a: { version: '1' }, b: { version: '2' } },
    modules: { m: { commit: 'c' } },
    later: true,
  });
  expect(Object.keys(lock.plugins)).toEqual(['a', 'b']);
});

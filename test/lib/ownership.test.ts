import { chmodSync, chownSync, closeSync, openSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox } from '@myshell/test/sandbox';
import { buildSync } from 'esbuild';
import { copyOwnership } from '../../src/lib/ownership.js';

const USER = 65534;

(process.getuid() === 0 ? test : test.skip).each([
  ['one of their groups', 4001],
  ['a group that is not theirs', 4002],
])('a file that a user rewrites keeps its ACL, and %s', async (_group, gid) => {
  const box = new Sandbox();
  const contents = `import { writeAtomic } from './src/lib/atomic.ts';
    process.setgroups([4001]); process.setgid(${USER}); process.setuid(${USER});
    writeAtomic('file', 'first, and long'); writeAtomic('file', 'new');`;
  const outfile = join(box.root, 'writer.mjs');
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
  });
  chmodSync(box.root, 0o755);
  chownSync(box.home, USER, USER);
  chownSync(box.write('file', 'the old text', 0o640), USER, gid);
  await box.run('setfacl', ['-m', 'u:4003:rw', 'file']);
  const acl = async () => (await box.run('getfacl', ['-n', 'file'])).stdout;
  const before = await acl();
  expect(before).toContain('user:4003:rw-');

  expect(await box.run(process.execPath, [outfile])).toMatchObject({ stderr: '', exitCode: 0 });
  expect(box.read('file')).toBe('new');
  expect(statSync(box.path('file')).gid).toBe(gid);
  expect(await acl()).toBe(before);
  expect(readdirSync(box.home)).toEqual(['file']);
});

test('a file that another process has just removed is replaced all the same', () => {
  const box = new Sandbox();
  const temporary = box.write('new', '');
  const descriptor = openSync(temporary, 'r+');
  expect(copyOwnership(box.path('gone'), statSync(temporary), temporary, descriptor)).toBe(true);
  closeSync(descriptor);
});

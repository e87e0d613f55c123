import { Sandbox } from '@myshell/test/sandbox';
import { eventually } from '@myshell/test/eventually';
import { followLinks } from '../../src/lib/atomic.js';

test('a file that another process keeps making and removing is its own target', async () => {
  const box = new Sandbox();
  box.run('bash', ['-c', ': >begun; while :; do : >file; rm file; done']);
  await eventually(() => expect(box.exists('begun')).toBe(true));
  const file = box.path('file');
  expect(new Set(Array.from({ length: 20_000 }, () => followLinks(file)))).toEqual(new Set([file]));
});

import { readlinkSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import { Journal } from '../../src/lib/journal/journal.js';

const LIST = 'journal/000001/journal.json';

test('undo brings back what was replaced, and leaves what has changed since', async () => {
  const box = new Sandbox();
  const journal = new Journal(box.path('journal'));
  const paths = ['a', 'b'].map((name) => box.write(name, 'old'));
  await journal.apply(
    'edit',
    paths.map((path) => ({ type: 'write', path, content: 'new' })),
  );
  box.write('b', 'mine');
  expect((await journal.undo()).skipped).toEqual([box.path('b')]);
  expect(['a', 'b'].map((name) => box.read(name))).toEqual(['old', 'mine']);
});

test('a run that is finished after a kill removes nothing through a link that it made', async () => {
  const box = new Sandbox();
  const journal = new Journal(box.path('journal'));
  for (const dir of ['live', 'source']) box.write(`${dir}/file`, 'same');
  await journal.apply('link', [
    { type: 'remove', path: box.path('live/file') },
    { type: 'remove', path: box.path('live') },
    { type: 'link', path: box.path('live'), target: 'source' },
  ]);
  box.write(LIST, box.read(LIST).replace('applied', 'applying'));
  await journal.recover();
  expect([readlinkSync(box.path('live')), box.read('source/file')]).toEqual(['source', 'same']);
});

test('a journal from a newer release is refused by name, and left alone', async () => {
  const box = new Sandbox();
  box.write(LIST, '{"format":2}');
  await expect(new Journal(box.path('journal')).undo()).rejects.toThrow(
    /journal\.json is from a newer myshell/,
  );
  expect(box.read(LIST)).toBe('{"format":2}');
});

test('the backups of a run stay when its damaged list is moved away', async () => {
  const box = new Sandbox();
  const journal = new Journal(box.path('journal'));
  const write = (content) => journal.apply('edit', [{ type: 'write', path: box.path('file'), content }]);
  box.write('file', 'only copy');
  const { backups } = await write('second');
  await box.run('mv', ['journal/000001/journal.json', 'damaged.json']);
  await write('third');
  expect((await box.run('grep', ['-rx', 'only copy', backups])).exitCode).toBe(0);
});

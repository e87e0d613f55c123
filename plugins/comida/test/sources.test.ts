// The same promises, whatever the source.
import * as fs from 'node:fs';
import { contents } from '@myshell/test/contents';
import { nginx, rsyncd, vsftpd } from '@myshell/test/daemons';
import { eventually } from '@myshell/test/eventually';
import { Archive } from './archive.js';

describe.each([
  ['rsync', rsyncd, / send /g],
  ['nginx', nginx, /GET \S+[^/] 20[06]/g],
  ['vsftpd', vsftpd, /OK DOWNLOAD/g],
])('from %s', (kind, start, transfers) => {
  async function synced(files, settings = {}) {
    const box = new Archive().publish(files);
    const server = await start(box, 'pub');
    box.configure({ m: { source: server.url, ...settings } });
    expect(await box.comida('sync')).toMatchObject({ exitCode: 0, stderr: '' });
    return { box, server };
  }

  test('transfers only what changed, and leaves what is excluded alone', async () => {
    const wanted = {
      'a & "b" #1?%20é.txt': 'odd',
      'd/same': 'same',
      'd/edit': 'old',
      'old/gone': 'x',
      empty: '',
    };
    const exclude = ['*.iso', '/tmp/'];
    const { box, server } = await synced({ ...wanted, 'd/big.iso': 'no', 'tmp/x': 'no' }, { exclude });
    expect(box.mirror()).toEqual(wanted);

    box.write('mirrors/m/mine.iso', 'mine');
    box.publish({ 'd/edit': 'newer' });
    fs.mkdirSync(box.path('pub/hollow'));
    fs.rmSync(box.path('pub/old'), { recursive: true });
    expect((await box.comida('sync', '--dry-run')).stdout).toBe(
      'm: would transfer d/edit\nm: would delete old/\nm: would delete old/gone',
    );
    expect(box.mirror()).toMatchObject(wanted);
    expect((await box.comida('sync')).stdout).toBe('m: 1 file transferred (5 B), 1 deleted');
    expect(box.mirror()).toEqual({ ...wanted, 'd/edit': 'newer', 'old/gone': undefined, 'mine.iso': 'mine' });
    expect((await box.comida('log', '-n', '1', '--deleted')).stdout).toMatch(
      /1 deleted\n {2}deleted old\/gone$/,
    );
    expect(['old', 'hollow', '.~tmp~'].filter((name) => box.exists(`mirrors/m/${name}`))).toEqual(['hollow']);
    expect((await box.comida('sync')).stdout).toBe('m: up to date');
    expect(server.log().match(transfers)).toHaveLength(6);
  });

  test('replaces indexes after files, and deletes last', async () => {
    const { box } = await synced({ 'dists/Packages': '1', 'dists/Release': '1', 'pool/old.deb': '1' });
    box.publish({
      'dists/Packages': '22',
      'dists/Release': '22',
      'pool/new.deb': '22',
      'pool/Packages/x.rpm': '22',
    });
    fs.rmSync(box.path('pub/pool/old.deb'));
    fs.mkdirSync(box.path('mirrors/m/pool/Packages'));
    const events = [];
    const note = (_event, name) => /^(\w+\.(deb|rpm)|Packages|Release)$/.test(name) && events.push(name);
    const watchers = ['dists', 'pool', 'pool/Packages'].map((dir) =>
      fs.watch(box.path('mirrors/m', dir), note),
    );
    await box.comida('sync');
    await eventually(() => expect(events).toContain('old.deb')).finally(() =>
      watchers.forEach((one) => one.close()),
    );
    const order = [...new Set(events)];
    expect([order.slice(0, 2).sort(), order.slice(2)]).toEqual([
      ['new.deb', 'x.rpm'],
      ['Packages', 'Release', 'old.deb'],
    ]);
  });

  test('deletes nothing for a source that shrank too much, is empty or is down', async () => {
    const files = { a: 'a', b: 'b', c: 'c', d: 'd' };
    const { box, server } = await synced(files);
    const refuses = async (reason, ...flags) => {
      const before = box.mirror();
      expect(await box.comida('sync', ...flags)).toMatchObject({
        exitCode: 1,
        stderr: expect.stringMatching(reason),
      });
      expect(box.mirror()).toEqual(before);
    };
    for (const name of 'abc') fs.rmSync(box.path('pub', name));
    await refuses(/would delete 3 of 4 files \(75%, the limit is 50%\)/);
    await box.comida('sync', '--max-delete', '75');
    expect(box.mirror()).toEqual({ d: 'd' });
    fs.rmSync(box.path('pub/d'));
    await refuses(/source is empty/, '--max-delete', '100');
    await server.stop();
    await refuses(/connection refused/i);
  });

  test('follows a file that becomes a folder, and a folder that becomes a file or a link', async () => {
    const { box } = await synced(
      { a: 'file', 'b/x': 'x', 'stable/x': '1', 'v2/x': '22' },
      { maxDelete: 100 },
    );
    for (const name of ['a', 'b', 'stable']) fs.rmSync(box.path('pub', name), { recursive: true });
    box.publish({ 'a/x': 'inside', b: 'file' }).write('away/x', 'kept');
    fs.symlinkSync('v2', box.path('pub/stable'));
    if (kind !== 'nginx') fs.symlinkSync('../nowhere', box.path('pub/escape'));
    fs.symlinkSync(box.path('away'), box.path('mirrors/m/planted'));
    expect(await box.comida('sync')).toMatchObject({ exitCode: 0, stderr: '' });
    const stable = kind === 'nginx' ? { 'stable/x': '22' } : { stable: '-> v2' };
    expect(box.mirror()).toEqual({ 'a/x': 'inside', b: 'file', 'v2/x': '22', ...stable });
    expect(contents(box.path('away'))).toEqual({ x: 'kept' });
  });

  test('keeps a name that is not UTF-8', async () => {
    const { box } = await synced({ a: 'a' });
    const named = (dir) => Buffer.concat([Buffer.from(box.path(dir, 'caf')), Buffer.of(0xe9)]);
    fs.writeFileSync(named('pub'), 'x');
    await box.comida('sync');
    expect(fs.readFileSync(named('mirrors/m'), 'utf8')).toBe('x');
    fs.rmSync(named('pub'));
    await box.comida('sync');
    expect(box.mirror()).toEqual({ a: 'a' });
  });
});

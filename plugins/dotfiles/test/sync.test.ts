import * as fs from 'node:fs';
import { withBlock } from '@myshell/lib/block';
import { KEY, Machine, synced } from './machine.js';

const CONFIG = '.config/myshell';
const withOurs = (text, body = '. init') => withBlock(text, { name: 'myshell', body });

describe('pull', () => {
  test('applies what only the remote changed, and leaves what only this host did', async () => {
    const [a, b] = await synced({ '.a': '1', '.b': '1', '.c': '1', '.vim/rc': '1' });
    await a.put({ '.a': '2', '.vim/new': 'n' }).push();
    expect(await b.put({ '.b': 'mine', '.c': null }).pull()).toEqual(['updated .a', 'added .vim/new']);
    expect(b.files()).toEqual({ '.a': '2', '.b': 'mine', '.vim/rc': '1', '.vim/new': 'n' });
    expect(await b.pull()).toEqual([]);
    expect(await b.pull({ force: true })).toEqual(['added .c']);
  });

  test('the first one overwrites no existing .bashrc, unless forced, and then keeps a backup', async () => {
    const [a] = await synced({ '.bashrc': 'theirs', '.vimrc': 'v' });
    const b = a.peer({ '.bashrc': 'mine' });
    expect(await b.pull()).toEqual(['added .vimrc', 'conflict .bashrc']);
    expect(await b.pull()).toEqual(['conflict .bashrc']);
    expect(b.read('.bashrc')).toBe('mine');
    expect(await b.pull({ force: true })).toEqual(['replaced .bashrc']);
    expect([b.read('.bashrc'), b.read(b.lines[0].backup)]).toEqual(['theirs', 'mine']);
  });

  test('two hosts edit one file: neither side is lost, and a merge by hand settles it', async () => {
    const [a, b] = await synced({ '.rc': 'base', '.other': '1' });
    await a.put({ '.rc': 'from a' }).push();
    await expect(b.put({ '.rc': 'from b', '.other': '2' }).push()).rejects.toThrow('moved on');
    expect(await b.pull()).toEqual(['conflict .rc']);
    expect(await b.push()).toEqual(['changed .other', 'conflict .rc']);
    expect(await a.pull()).toEqual(['updated .other']);
    expect([a.read('.rc'), b.read('.rc')]).toEqual(['from a', 'from b']);
    expect(await b.put({ '.rc': 'from a\nfrom b' }).push()).toEqual(['changed .rc']);
    expect(await a.pull()).toEqual(['updated .rc']);
  });

  test('a starter config and an rc file with only our block are no conflict, and the block stays', async () => {
    const [a] = await synced({ '.bashrc': 'alias l=ls\n', [`${CONFIG}/config.yaml`]: 'path: [~/bin]\n' });
    const b = a.peer({ '.bashrc': withOurs(''), [`${CONFIG}/config.yaml`]: '# env:\n\nprompt: false\n' });
    expect(await b.pull()).toEqual(['updated .bashrc', `updated ${CONFIG}/config.yaml`]);
    expect(b.read('.bashrc')).toBe(withOurs('alias l=ls\n'));
    expect(await b.status()).toEqual([]);
    await a.put({ '.bashrc': withOurs('two\n', '. /elsewhere') }).push();
    await b.pull();
    expect(b.read('.bashrc')).toBe(withOurs('two\n'));
    await a.put({ '.bashrc': null }).push();
    await b.pull({ yes: true });
    expect(b.read('.bashrc')).toBe(withOurs(''));
    expect(await a.peer({ [`${CONFIG}/config.yaml`]: 'path: []\n' }).pull()).toEqual([
      `conflict ${CONFIG}/config.yaml`,
    ]);
  });

  test('a config dir that was wiped comes back, and no push drops it', async () => {
    const [, b] = await synced({ [`${CONFIG}/common`]: 'c' });
    await b.put({ [CONFIG]: null }).push();
    expect(await b.pull()).toEqual([`added ${CONFIG}/common`]);
  });

  test('the starter does not hide a config.json', async () => {
    const [a] = await synced({ [`${CONFIG}/config.json`]: '{}' });
    const b = a.peer({ [`${CONFIG}/config.yaml`]: '# starter\n' });
    await b.pull();
    expect(b.files()).toEqual({ [`${CONFIG}/config.json`]: '{}' });
  });

  test('the config dir has one name in the remote, wherever a host keeps it', async () => {
    const a = new Machine({ configDir: '.myshell', files: { '.myshell/common': 'c' } });
    await a.push();
    expect(await a.stored()).toEqual([`${CONFIG}/common`]);
    const b = a.peer({}, { configDir: '../elsewhere' });
    await b.pull();
    expect([b.read('../elsewhere/common'), fs.readdirSync(b.home)]).toEqual(['c', ['.local']]);
  });

  test('a run bit travels by itself, and a file that is private here stays so', async () => {
    const [a, b] = await synced({ 'bin/tool': 'x', '.muttrc': '1' });
    fs.chmodSync(a.path('bin/tool'), 0o755);
    fs.chmodSync(b.path('.muttrc'), 0o600);
    await a.put({ '.muttrc': '2' }).push();
    await b.pull();
    expect([b.mode('bin/tool'), b.mode('.muttrc')]).toEqual(['755', '600']);
  });

  test.each([
    ['a file becomes a folder', { 'd/x': '1' }, { 'd/x/y': '2' }],
    ['a folder becomes a file', { 'd/x/y': '1' }, { 'd/x': '2' }],
    ['a link becomes a folder', { 'd/x': '-> real' }, { 'd/x/y': '2' }],
    ['a folder becomes a link', { 'd/x/y': '1' }, { 'd/x': '-> nowhere' }],
  ])('%s', async (_title, before, after) => {
    const rest = { 'd/real/y': 'real' };
    const [a, b] = await synced({ ...before, ...rest });
    await a.put({ 'd/x': null }).put(after).push();
    expect(await b.pull()).toContain(`conflict ${Object.keys(after)[0]}`);
    expect(b.files()).toEqual({ ...before, ...rest });
    for (const options of [{ yes: true }, { force: true }]) {
      expect((await b.pull(options)).join()).not.toContain('conflict');
      expect(b.files()).toEqual({ ...after, ...rest });
      await b.undo();
      expect(b.files()).toEqual({ ...before, ...rest });
    }
  });
});

describe('push', () => {
  test("brings a folder's new files, and drops what was deleted, on any host", async () => {
    const [a, b] = await synced({ '.vim/a': '1', '.vim/b': '1' });
    expect(await b.put({ '.vim/a': null, '.vim/sub/c': '1' }).push()).toEqual([
      'deleted .vim/a',
      'new .vim/sub/c',
    ]);
    expect(await a.stored()).toEqual(['.vim/b', '.vim/sub/c']);
  });

  test('two hosts that add files do not conflict', async () => {
    const [a, b] = await synced({ '.rc': '1' });
    await a.put({ 'x/1': '1' }).add('x');
    await b.put({ 'y/1': '1' }).add('y');
    await a.push();
    expect(await b.pull()).toEqual(['added x/1']);
    expect(await b.put({ 'x/2': '2' }).push()).toEqual(['new x/2', 'new y/1']);
  });

  test('a host that never pulled is refused; forced, it wins', async () => {
    const [a] = await synced({ '.rc': '1' });
    const b = a.peer({ [`${CONFIG}/common`]: 'c' });
    await expect(b.push()).rejects.toThrow('moved on');
    await b.push({ force: true });
    expect(await b.stored()).toEqual([`${CONFIG}/common`]);
  });

  test('a remote that has vanished is made anew only by force', async () => {
    const [a] = await synced({ '.rc': '1' });
    fs.rmSync(a.remote, { recursive: true });
    await expect(a.push()).rejects.toThrow('is gone');
    expect(a.exists(a.remote)).toBe(false);
    expect(await a.push({ force: true })).toEqual(['new .rc']);
  });

  test('keys, tokens and locals stay behind, by name', async () => {
    const files = {
      '.ssh/config': 'Host x',
      '.ssh/id_ed25519': 'k',
      '.ssh/id_ed25519.pub': 'p',
      '.ssh/work': KEY,
      '.ssh/api_token': 't',
      '.ssh/notes': `key=ghp_${'a'.repeat(36)}`,
      '.ssh/config_local': 'l',
      '.ssh/x_local.web1': 'l',
      '.ssh/.git/HEAD': 'h',
      '.ssh/._config': 'a',
    };
    const a = new Machine({ files });
    const behind = [
      '._config',
      '.git',
      'api_token',
      'config_local',
      'id_ed25519',
      'id_ed25519.pub',
      'notes',
      'work',
      'x_local.web1',
    ];
    expect((await a.add('.ssh')).sort()).toEqual([
      'added .ssh',
      ...behind.map((name) => `behind .ssh/${name}`),
    ]);
    await a.push();
    expect(await a.stored()).toEqual(['.ssh/config']);
    expect(await a.add('.ssh/work', '.ssh/config_local', { force: true })).toEqual([
      'added .ssh/work',
      'behind .ssh/config_local',
    ]);
    await a.push();
    expect(await a.stored()).toEqual(['.ssh/config', '.ssh/work']);
    expect(a.mode('../remote/cfg.tar.gz')).toBe('600');
  });

  test('an edit that adds a token is held, and the remote keeps the version before it', async () => {
    const [a, b] = await synced({ '.rc': '1', '.other': '1' });
    a.put({ '.rc': `export T=ghp_${'a'.repeat(36)}`, '.other': '2' });
    expect(await a.push()).toEqual(['changed .other', 'held .rc']);
    await b.pull();
    expect(b.files()).toEqual({ '.rc': '1', '.other': '2' });
  });

  test('a config that names a remote with its password stays behind', async () => {
    const a = new Machine();
    a.config('plugins: { dotfiles: { remote: "https://ann:pw@host.test/x" } }');
    expect(await a.push()).toEqual([`behind ${CONFIG}/config.yaml`]);
  });

  test("myshell's own state never travels", async () => {
    const [a] = await synced({ '.local/bin/x': '1' });
    expect(await a.push()).toEqual([]);
    expect(await a.stored()).toEqual(['.local/bin/x']);
  });

  test('forget drops a file from the remote and keeps it here', async () => {
    const [a, b] = await synced({ '.rc': '1', '.vim/rc': '1', '.vim/undo/1': '1' });
    await a.forget('.rc');
    await a.forget('.vim/undo');
    expect(await a.push()).toEqual(['forgotten .rc', 'forgotten .vim/undo/1']);
    expect(await a.pull({ yes: true })).toEqual([]);
    expect(await b.put({ '.vim/undo/2': '2' }).pull()).toContain('obsolete .rc');
    await b.push();
    expect(await a.stored()).toEqual(['.vim/rc']);
    await expect(a.forget('.rc')).rejects.toThrow('was not added');
  });
});

describe('prune', () => {
  test('only what was installed and is unchanged goes, with the folders that it empties', async () => {
    const [a, b] = await synced({
      '.old': '1',
      'd/same': '1',
      'd/edited': '1',
      'd/sub/deep/x': '1',
      '.keep': '1',
    });
    await a.put({ '.old': null, d: null }).push();
    b.put({ 'd/edited': 'mine', 'd/stray': 's', '.stray': 's' });
    const listed = [
      'edited d/edited',
      'unmanaged d/stray',
      'obsolete .old',
      'obsolete d/same',
      'obsolete d/sub/deep/x',
    ];
    const before = b.files();
    expect(await b.prune()).toEqual(listed);
    expect(await b.pull()).toEqual(listed);
    expect(b.files()).toEqual(before);
    await b.prune({ yes: true });
    expect(b.files()).toEqual({ '.keep': '1', 'd/edited': 'mine', 'd/stray': 's', '.stray': 's' });
    expect(b.exists('d/sub')).toBe(false);
    await b.undo();
    expect(b.files()).toEqual(before);
  });

  test('an empty incoming set takes nothing else', async () => {
    const [a, b] = await synced({ '.a': '1', '.b': '1' });
    await a.put({ '.a': null, '.b': null }).push();
    await b.put({ '.b': 'mine', '.c': 'c' }).pull({ yes: true });
    expect(b.files()).toEqual({ '.b': 'mine', '.c': 'c' });
  });

  test('a file that was spared is not pushed back until it is added; one that returns is installed again', async () => {
    const [a, b] = await synced({ 'd/x': '1', 'd/y': '1' });
    const c = a.peer();
    await c.pull();
    await a.put({ 'd/x': null }).push();
    await b.pull();
    await c.prune({ yes: true });
    expect(await b.push()).toEqual([]);
    await b.add('d/x');
    expect(await b.push()).toEqual(['new d/x']);
    expect(await c.pull()).toEqual(['added d/x']);
  });

  test('a file that is edited while the question waits stays', async () => {
    const [a, b] = await synced({ '.a': '1' });
    await a.put({ '.a': null }).push();
    await b.prune({ ask: async () => Boolean(b.put({ '.a': 'late' })) });
    expect(b.read('.a')).toBe('late');
  });
});

describe('links', () => {
  test("a pull writes through the user's link, and a push reads through it", async () => {
    const [a] = await synced({ '.rc': '1' });
    const b = a.peer({ 'repo/rc': '1', '.rc': '-> repo/rc' });
    await b.pull();
    await a.put({ '.rc': '2' }).push();
    await b.pull();
    expect(b.files()).toEqual({ 'repo/rc': '2', '.rc': '-> repo/rc' });
    await b.put({ 'repo/rc': '3' }).push();
    await a.pull();
    expect(a.files()).toEqual({ '.rc': '3' });
  });

  test('a link travels as one in a folder, or where its target travels too', async () => {
    const a = new Machine({
      files: { '.vim/rc': 'v', '.vimrc': '-> .vim/rc', 'repo/x': 'x', '.x': '-> repo/x' },
    });
    await a
      .put({ '.vim/abs': `-> ${a.path('.vim/rc')}`, '.vim/sh': '-> /bin/sh' })
      .add('.vim', '.vimrc', '.x');
    await a.push();
    const b = a.peer();
    await b.pull();
    expect(b.files()).toEqual({
      '.vim/rc': 'v',
      '.vim/abs': '-> rc',
      '.vim/sh': '-> /bin/sh',
      '.vimrc': '-> .vim/rc',
      '.x': 'x',
    });
    expect([await a.status(), await b.status()]).toEqual([[], []]);
  });

  test('a file that is added twice, also by another path, travels once', async () => {
    const a = new Machine({ files: { 'repo/vim/rc': 'v', '.vim': '-> repo/vim' } });
    expect(await a.add('.vim/rc', '.vim/rc', 'repo/vim/rc')).toEqual([
      'added .vim/rc',
      'tracked .vim/rc',
      'tracked repo/vim/rc',
    ]);
    await a.push();
    expect(await a.stored()).toEqual(['.vim/rc']);
  });

  test('a renamed file is not pruned where a link makes both names one file', async () => {
    const [a, b] = await synced({ '.vim/rc': 'v' });
    await a.put({ '.vim': null, 'vim/rc': 'v' }).add('vim');
    await a.push();
    await b.put({ 'vim/rc': 'v', '.vim': '-> vim' }).pull({ yes: true });
    expect(b.read('vim/rc')).toBe('v');
  });

  test('two names that a link joins do not overwrite each other', async () => {
    const [a] = await synced({ 'one/rc': '1', 'two/rc': '2' });
    const b = a.peer({ 'one/rc': '1', two: '-> one' });
    expect(await b.pull({ force: true })).toEqual(['conflict two/rc']);
    expect(b.read('one/rc')).toBe('1');
  });

  test('nothing is written outside HOME, unless the config allows that folder', async () => {
    const [a] = await synced({ '.a': '1', 'out/x': '1' });
    const b = a.peer({ '../disk/keep': 'k', out: '-> ../disk' });
    await expect(b.pull({ force: true })).rejects.toThrow('outside HOME');
    expect(b.files()).toEqual({ out: '-> ../disk' });
    b.outside = [b.path('../disk')];
    expect(await b.pull()).toEqual(['added .a', 'added out/x']);

    const c = a.peer({ '../file': 'theirs', '.a': '-> ../file' });
    await c.pull({ force: true });
    expect([c.read('../file'), c.files()['.a']]).toEqual(['theirs', '1']);
  });
});

describe('undo', () => {
  test('takes back one command at a time; what it took back is news again', async () => {
    const [a, b] = await synced({ 'd/a': '1', 'd/b': '1' });
    await a.put({ 'd/a': '2', 'd/b': null, 'd/c': '1' }).push();
    await b.pull({ yes: true });
    await b.put({ '.x': 'x' }).add('.x');
    expect(await b.undo()).toEqual(['restored d/b', 'restored d/a', 'removed d/c']);
    await expect(b.push()).rejects.toThrow('moved on');
    expect(await b.status()).toEqual(['incoming d/a', 'obsolete d/b', 'incoming d/c', 'new .x']);
    await b.undo();
    expect(b.files()).toEqual({ '.x': 'x' });
    await expect(b.undo()).rejects.toThrow('nothing to take back');
    expect(await b.pull()).toEqual(['added d/a', 'added d/c']);
  });

  test('leaves a file that was edited since', async () => {
    const [, b] = await synced({ '.a': '1' });
    expect(await b.put({ '.a': 'mine' }).undo()).toEqual(['edited .a']);
    expect(b.read('.a')).toBe('mine');
  });
});

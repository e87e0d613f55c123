import * as fs from 'node:fs';
import { join } from 'node:path';
import { secretIn } from '@myshell/lib/secrets';
import { Terminal } from '@myshell/test/terminal';
import { KEY, Machine, synced } from './machine.js';

const STORE = '.config/myshell/dotfiles.d';
const passphrase = 'open sesame';
const unpacked = async (box) => (await box.run('gzip', ['-dc', join(box.remote, 'cfg.tar.gz')])).stdout;

async function withSecret() {
  const a = new Machine({ passphrase, files: { '.netrc': 'hunter2\n\n\nend\n', '.rc': '1' } });
  await a.add('.rc');
  await a.add('.netrc', { encrypt: true });
  expect([a.warnings, await a.push()]).toEqual([[], ['new .netrc', 'new .rc']]);
  return a;
}

test('a new host needs the passphrase once, edits merge, and an unchanged secret makes no push', async () => {
  const a = await withSecret();
  const b = a.peer({}, { passphrase });
  expect([await b.pull(), b.mode('.netrc'), a.mode('.netrc')]).toEqual([
    ['added .netrc', 'added .rc'],
    '600',
    '600',
  ]);
  a.passphrase = b.passphrase = undefined;
  expect([await a.push(), a.pushed, await b.push(), b.pushed]).toEqual([[], false, [], false]);
  await a.put({ '.netrc': 'hunter3\n\n\nend\n' }).push();
  expect(await b.put({ '.netrc': 'hunter2\n\n\nEND\n' }).pull()).toEqual(['merged .netrc']);
  await b.push();
  expect(await unpacked(a)).not.toContain('hunter');
  const readable = await b.run('sh', ['-c', 'grep -rl hunter . | xargs stat -c %a | sort -u']);
  expect(readable.stdout).toBe('600');
});

test('a host without it gets all else, and neither drops the secret nor sends one in clear text', async () => {
  const a = await withSecret();
  await a.put({ 'vault/x': 'hunter4' }).add('vault', { encrypt: true });
  await a.push();
  const b = a.peer({ '.netrc': 'own' }, { passphrase: 'wrong' });
  expect(await b.pull({ force: true })).toEqual(['added .rc', 'locked .netrc', 'locked vault/x']);
  expect(await b.put({ '.rc': '2', 'vault/y': 'hunter5' }).push({ force: true })).toEqual([
    'changed .rc',
    'held vault/y',
  ]);
  expect([await a.pull(), b.read('.netrc')]).toEqual([['updated .rc'], 'own']);

  fs.rmSync(a.remote, { recursive: true });
  await b.push({ force: true });
  const c = a.peer({}, { passphrase });
  await c.pull();
  expect(c.files()).toEqual(a.files());
  expect(await unpacked(a)).not.toContain('hunter');
});

test('a secret stays one: in a new remote, for some hosts, as a template, and when it is restored', async () => {
  const a = await withSecret();
  a.remote += '-new';
  await a.put({ '.netrc': 'hunter {{ host }}' }).add('.netrc', { for: 'here', template: true });
  await a.put({ 'd/key': 'hunter', 'd/x': '1' }).add('d');
  await a.add('d/key', { encrypt: true });
  await a.push();
  await a.put({ d: null }).push();
  await a.restore('d');
  await a.push();
  expect(await a.stored()).toEqual([
    `${STORE}/key.age`,
    `${STORE}/secret-template@here/.netrc`,
    `${STORE}/secret/d/key`,
    '.rc',
    'd/x',
  ]);
  expect([await unpacked(a), a.read('.netrc')]).toEqual([
    expect.not.stringContaining('hunter'),
    'hunter here',
  ]);
});

test('encrypting a file that was pushed before warns that those copies remain; it can be turned back', async () => {
  const [a, b] = await synced({ '.rc': 'hunter' }, { passphrase });
  await a.add('.rc', { encrypt: true });
  expect(a.warnings).toEqual([expect.stringContaining('Those copies remain')]);
  expect(await a.push()).toEqual(['changed .rc']);
  await b.put({ '.rc': 'hunter, edited' }).push();
  expect(await unpacked(a)).not.toContain('hunter');
  await a.add('.rc', { encrypt: false });
  await a.push();
  expect([await a.stored(), await b.push()]).toEqual([['.rc'], ['changed .rc']]);
});

test('on a terminal it is asked for unseen, once; age opens the secret too, and no clear text passes TMPDIR', async () => {
  const a = await withSecret();
  const b = a.peer();
  const pullcfg = (...args) => new Terminal(b, 'myshell', ['pullcfg', a.remote, ...args]);
  const skipped = pullcfg();
  await skipped.waitFor('Passphrase');
  skipped.type('\r');
  await skipped.waitFor('--unlock');
  expect([await skipped.exited, await pullcfg().exited]).toEqual([0, 0]);

  const trace = ['-f', '-o', '../trace', '-y', '-s', '99', '-e', 'trace=write'];
  const asked = new Terminal(b, 'strace', [...trace, 'myshell', 'pullcfg', '--unlock'], {
    env: { TMPDIR: b.bin },
  });
  await asked.waitFor('Passphrase');
  asked.type('wrong\r');
  await asked.waitFor('That is not it');
  asked.type(`${passphrase}\r`);
  expect([await asked.exited, b.read('.netrc')]).toEqual([0, a.read('.netrc')]);
  expect(asked.raw).not.toMatch(/wrong|sesame/);
  const writes = b.read('../trace').match(/.*hunter2.*/g);
  expect(writes.filter((write) => !write.includes(`<${b.home}/`))).toEqual([]);

  await b.run('tar', ['xzf', join(a.remote, 'cfg.tar.gz')]);
  const age = new Terminal(b, 'age', [
    '-d',
    '-o',
    'clear',
    '-i',
    `${STORE}/key.age`,
    `${STORE}/secret/.netrc`,
  ]);
  await age.waitFor('passphrase');
  age.type(`${passphrase}\r`);
  expect([await age.exited, b.read('clear')]).toEqual([0, a.read('.netrc')]);
});

describe('~/.ssh', () => {
  const keysOf = (who) => ({
    '.ssh/id_ed25519': KEY + who,
    '.ssh/id_ed25519.pub': who,
    '.ssh/authorized_keys': who,
  });

  test('a public key stays with its key, and authorized_keys travels only when named', async () => {
    const [a] = await synced({ ...keysOf('a'), '.ssh/config': 'c', '.ssh/friend.pub': 'f' });
    const b = a.peer(keysOf('b'));
    expect(await b.pull({ force: true })).toEqual(['added .ssh/config', 'added .ssh/friend.pub']);
    await a.add('.ssh/authorized_keys', '.ssh/id_ed25519.pub');
    await a.push();
    expect(await b.pull({ force: true })).toEqual([
      'replaced .ssh/authorized_keys',
      'skipped .ssh/id_ed25519.pub',
    ]);
    await b.push({ force: true });
    expect([b.read('.ssh/id_ed25519.pub'), await a.pull()]).toEqual(['b', []]);
  });

  test('where the key travels, both halves are replaced or neither', async () => {
    const a = new Machine({ passphrase, files: keysOf('a') });
    await a.add('.ssh', { encrypt: true });
    await a.push();
    const b = a.peer({ '.ssh/id_ed25519': `${KEY}b` }, { passphrase });
    expect(await b.pull()).toEqual(['conflict .ssh/id_ed25519', 'conflict .ssh/id_ed25519.pub']);
    expect(await b.resolve('.ssh/id_ed25519', 'theirs')).toEqual([
      'replaced .ssh/id_ed25519',
      'added .ssh/id_ed25519.pub',
    ]);
  });
});

test.each([
  ['.my.cnf', '[client]\nuser=me\npassword=abc\n', true],
  ['.my.cnf', '[client]\r\nPassword = "a b"\r\n', true],
  ['.docker/config.json', '{"auths": {"r": {"auth": "bWU6cHc="}}}', true],
  ['.msmtprc', 'user me\npassword abc\n', true],
  ['.muttrc', 'set imap_pass = "abc"\n', true],
  ['.m2/settings.xml', '<password>abc</password>', true],
  ['.my.cnf', '[client]\n# password=abc\npassword=\n', false],
  ['.docker/config.json', '{"auths": {"r": {}}, "credsStore": "desktop"}', false],
  ['.muttrc', 'set imap_pass = `pass show mail`\n', false],
  ['.ssh/config', 'PasswordAuthentication no\n', false],
  ['.bashrc', 'password=$(pass show x)\n', false],
])('%s with %j is a secret: %s', (name, text, isSecret) => {
  expect(secretIn(name, Buffer.from(text)) !== undefined).toBe(isSecret);
});

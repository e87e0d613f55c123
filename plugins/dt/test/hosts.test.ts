import { symlinkSync, lstatSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { labelOf, parseAddress } from '@myshell/lib/hosts/address';
import { editedText } from '../src/hosts/edit.js';
import { parseHostFile } from '@myshell/lib/hosts/host-file';
import { Selector } from '@myshell/lib/hosts/pattern';
import { expandRanges, foldRanges } from '@myshell/lib/hosts/ranges';

const FILE = `# The fleet
web[01-03]  web prod   # behind the balancer
ann@db1:2222|bob@gate:22 db prod eu-west
dev web
[::1]:2222 six
web03 eu-west
`;
const hosts = parseHostFile(FILE, 'dtdb');
const select = (pattern, more) => new Selector({ hosts, ...more }).select(pattern).map(labelOf).join(' ');

describe('addresses', () => {
  test.each([
    ['web', { name: 'web', user: undefined, port: undefined, proxy: undefined }],
    ['ann@corp.example@web:022', { name: 'web', user: 'ann@corp.example', port: 22 }],
    ['fe80::1%eth0', { name: 'fe80::1%eth0', port: undefined }],
    ['[::1]', { name: '::1', address: '::1' }],
    ['ann@[::1]:2222|::2', { name: '::1', port: 2222, proxy: '[::2]' }],
    ['web|a,bob@b:2', { proxy: 'a,bob@b:2' }],
  ])('%s is read', (text, host) => expect(parseAddress(text)).toMatchObject([host]));

  test.each([
    '-V',
    'a;b',
    '@a',
    'a:',
    'a:b',
    'a:0',
    'a:70000',
    'a|',
    'a|-V',
    'a[1-',
    'a[3-1]',
    'a/b',
    '..',
    'a[1-9999][1-9999]',
  ])('%s is refused with its line', (text) =>
    expect(() => parseHostFile(`ok\n${text} tag`, 'dtdb')).toThrow(/^dtdb:2: /),
  );

  test('ranges keep their width, and multiply', () => {
    expect(expandRanges('w[08-10,7]')).toEqual(['w08', 'w09', 'w10', 'w7']);
    expect(expandRanges('r[1-2]n[9-10].x')).toEqual(['r1n9.x', 'r1n10.x', 'r2n9.x', 'r2n10.x']);
  });

  test('folded names expand to the same names', () => {
    const name = fc.stringMatching(/^[ab](0?[0189]{1,2})?(\.[x1])?$/);
    fc.assert(
      fc.property(fc.uniqueArray(name, { maxLength: 40, size: 'max' }), (names) => {
        expect(foldRanges(names).flatMap(expandRanges).sort()).toEqual(names.toSorted());
      }),
    );
  });
});

describe('patterns', () => {
  test.each([
    ['all', 'web01 web02 web03 db1 dev --1'],
    ['db1', 'db1'],
    ['ann@db1:2222', 'db1'],
    ['::1', '--1'],
    ['web[02-03]', 'web02 web03'],
    ['exp:^d', 'db1 dev'],
    ['exp:b0+1', 'web01'],
    ['tag:db,six', 'db1 --1'],
    ['tag:web,+prod', 'web01 web02 web03'],
    ['tag:web,-prod', 'dev'],
    ['tag:prod,-eu-west', 'web01 web02'],
    ['tag:eu-west', 'web03 db1'],
    ['tag:-prod', 'dev --1'],
    ['not:tag:web', 'db1 --1'],
    ['not:exp:e+dev', 'db1 --1 dev'],
    ['tag:db+dev+exp:0[12]+db1', 'db1 dev web01 web02'],
    ['web01,web03', 'web01 web03'],
    ['web[01,03],ann@db1:2222,dev', 'web01 web03 db1 dev'],
    ['dev,db1|bob@gate:22', 'dev db1'],
    ['dev,tag:db,six', 'dev db1 --1'],
    ['not:web*,dev', 'db1 --1'],
    ['WEB0*', 'web01 web02 web03'],
    ['d??+*1', 'db1 dev web01 --1'],
    ['*[02-03]', 'web02 web03'],
    ['ann@*', 'db1'],
    ['tag:eu-*,-db', 'web03'],
    ['dev+all', 'dev web01 web02 web03 db1 --1'],
  ])('%s is %s', (pattern, expected) => expect(select(pattern)).toBe(expected));

  test('a tag after ",+" is a tag, even if a host has its name', () => {
    expect(select('tag:a,+b', { hosts: parseHostFile('b\nx a b\ny a', '') })).toBe('x');
  });

  test('any hosts, folded as --group prints them, are a pattern for just those', () => {
    fc.assert(
      fc.property(fc.subarray(hosts.map(labelOf), { minLength: 1 }), (labels) => {
        expect(select(foldRanges(labels).join(',')).split(' ').sort()).toEqual(labels.toSorted());
      }),
    );
  });

  test('out: takes names, addresses and the lines of dt', () => {
    const piped = 'dev\n\n# no\nroot@new:2 x\nfail::dt:ssh:--1:no: way\nokay::dt:ssh:web[01,03],db1:\ndev';
    expect(select('out:', { piped })).toBe('dev new --1 web01 web03 db1');
  });

  test.each([
    ['tag:web,-prd', 'There is no tag "prd". Did you mean "prod"?'],
    ['web1', 'There is no host "web1". Did you mean "web01"?'],
    ['prod', 'Did you mean "tag:prod"?'],
    ['dev+prd', 'There is no host "prd"'],
    ['web01,web1', 'There is no host "web1"'],
    ['web01,', 'Expected [user@]host'],
    ['not:wbe*', 'No host matches "wbe*".'],
    ['tag:x*', 'There is no tag "x*"'],
    ['exp:(', 'Invalid regular expression'],
    ['exp:', 'Expected a regex'],
    ['tag:', 'Expected tags'],
    ['not:', 'Expected [user@]host'],
  ])('%s is refused', (pattern, message) => expect(() => select(pattern)).toThrow(message));
});

describe('edits', () => {
  test('any edit changes the chosen hosts and no other', () => {
    const summary = (list) => list.map(({ address, tags }) => `${address} ${tags.toSorted()}`).sort();
    fc.assert(
      fc.property(fc.subarray(hosts), fc.boolean(), (chosen, removing) => {
        const retag = (tags) => (removing ? undefined : [...tags.filter((tag) => tag !== 'prod'), 'new']);
        const expected = hosts.flatMap((host) => {
          const tags = chosen.includes(host) ? retag(host.tags) : host.tags;
          return tags ? { ...host, tags } : [];
        });
        expect(summary(parseHostFile(editedText(FILE, { hosts: chosen, retag }), ''))).toEqual(
          summary(expected),
        );
      }),
    );
  });

  test('add, tag and remove keep comments, line ends and the link, and can be undone', async () => {
    const box = new Sandbox();
    const before = '\ufeffweb[01-04]\tweb # mine\r\n# note\r\n  db1  db';
    symlinkSync(box.write('hosts', before), box.path('.dtdb'));
    const dt = async (...args) => (await box.myshell('dt', ...args)).stdout;
    expect(await dt('-p', 'all', 'remove')).toContain('okay::dt:remove:db1:removed');
    expect(box.read('hosts')).toBe(before);
    expect(await dt('web02', 'tag', '+old', '-web')).toBe('okay::dt:tag:web02:old');
    expect(await dt('ann@new[1-2]:22', 'add', 'db')).toBe('okay::dt:add:new1:added\nokay::dt:add:new2:added');
    const added =
      '\ufeffweb[01,03-04]\tweb # mine\r\nweb02\told\r\n# note\r\n  db1  db\r\nann@new[1-2]:22 db\r\n';
    expect(box.read('hosts')).toBe(added);
    await dt('tag:db', 'remove');
    expect(box.read('hosts')).toBe('\ufeffweb[01,03-04]\tweb # mine\r\nweb02\told\r\n# note\r\n');
    await dt('--undo');
    expect(box.read('hosts')).toBe(added);
    expect(lstatSync(box.path('.dtdb')).isSymbolicLink()).toBe(true);
  });
});

describe('the command line', () => {
  test('-D wins over DTOOLS_DB, which wins over ~/.dtdb', async () => {
    const box = new Sandbox();
    for (const name of ['.dtdb', 'env', 'flag']) box.write(name, `${name.replace('.', '')} a b`);
    const env = { DTOOLS_DB: 'env' };
    expect((await box.myshell('dt', 'all', 'list', { env })).stdout).toBe('okay::dt:list:env:a b');
    expect(await box.json('dt', '-D', 'flag', 'all', 'list', { env })).toMatchObject([
      { host: 'flag', tags: ['a', 'b'] },
    ]);
  });

  test.each([
    [['tag:wbe', 'list'], 'Did you mean "web"?'],
    [['exp:zz', 'list'], 'No host matches "exp:zz"'],
    [['all', 'uptime'], 'There is no command "uptime"'],
    [['ssh', 'uptime'], 'Expected a pattern and a command'],
    [['all', 'ssh'], 'Expected a command to run'],
    [['all', '-C', '2', 'ssh', 'id'], 'go before the pattern'],
    [['-D', 'none', 'all', 'list'], 'does not exist'],
    [['-I', 'out:', 'ssh', 'cat'], '-I cannot go with out:'],
    [['-I', 'all', 'ping'], 'ping does not'],
    [['--sudo', 'all', 'ssh', 'id'], '--sudo is for scp and script'],
    [['all', 'scp', '--sudo', '-p', '.dtdb'], 'With --sudo, scp takes no options'],
    [['--live', '--group', 'all', 'ssh', 'id'], '--group'],
    [['--failed'], 'no earlier run'],
  ])('%j exits 2', async (args, message) => {
    const box = new Sandbox();
    box.write('.dtdb', 'localhost web');
    box.program('ssh', 'exit 99');
    expect(await box.myshell('dt', ...args)).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('the first add says how to keep the hosts of the ssh config, and so does a name that is then missed', async () => {
    const box = new Sandbox();
    box.write('.ssh/config', 'Host nas web1 web2\n');
    expect((await box.myshell('dt', 'db', 'add')).stderr).toContain("\n  dt 'nas,web[1-2]' add");
    expect((await box.myshell('dt', 'nas', 'list')).stderr).toContain('"dt nas add" puts it there');
    expect((await box.myshell('dt', 'nas,web[1-2]', 'add')).stderr).toBe('');
    expect(box.read('.dtdb')).toBe('db\nnas\nweb[1-2]\n');
  });

  test('an Ansible inventory is not edited', async () => {
    const box = new Sandbox();
    box.write('hosts', '[web]\na\n');
    for (const words of [
      ['b', 'add'],
      ['a', 'remove'],
      ['a', 'tag', 'x'],
    ]) {
      const result = await box.myshell('dt', '-D', 'hosts', ...words);
      expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('does not edit') });
    }
    expect(box.read('hosts')).toBe('[web]\na\n');
  });

  test('without a host file the hosts are those that ssh knows, and all asks first', async () => {
    const box = new Sandbox();
    box.write('.ssh/config', 'Include conf.d/*.conf\nHost *.example !no a # b\n  HostName a.example\n');
    box.write('.ssh/conf.d/x.conf', 'host="c"\nInclude config\n');
    const known = [
      'a.example',
      'd,127.0.0.4',
      '[e]:2222',
      '|1|x|y',
      '|1|z|y',
      '@revoked f',
      '*.g',
      '# h',
      '::1',
    ];
    box.write('.ssh/known_hosts', known.map((entry) => `${entry} ssh-ed25519 AAAA\n`).join(''));
    const listed = await box.myshell('dt', 'all', 'list', '--json');
    expect(JSON.parse(listed.stdout).map(({ address }) => address)).toEqual(['c', 'a', 'd', 'e:2222', '::1']);
    expect(listed.stderr).toContain('2 entries are hashed');
    const refused = await box.myshell('dt', 'all', 'local', 'touch');
    expect(refused).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('on 5 hosts') });
    expect(box.exists('a')).toBe(false);
    await box.myshell('dt', '--keep', '0', '--yes', 'all', 'local', 'touch');
    expect(box.exists('a')).toBe(true);
  });
});

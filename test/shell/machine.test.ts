// A machine is not its name, and a home is not its path.
import { readdirSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { SHELLS } from '@myshell/test/sandbox';
import { CONFIG, home, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

const DATA = '.local/share/myshell';
const asRoot = process.getuid() === 0 ? test : test.skip;
const builtAt = (box) => statSync(box.init('bash')).mtimeMs;
const HOSTS = 'env: { A: any }\nhosts: { "0.*": { env: { A: fooled } }, renamed: { env: { A: renamed } } }';

describe.each(SHELLS)('%s', (shell) => {
  test('an exported HOST or HOSTNAME changes nothing', async () => {
    const box = await home({ config: HOSTS });
    const before = builtAt(box);
    const env = { HOST: '0.0.0.0', HOSTNAME: '0.0.0.0' };
    const terminal = await Terminal.open(box, shell, { env });
    expect(await terminal.run('echo $A')).toBe('any');
    expect(terminal.screen()).not.toContain('@0');
    expect(builtAt(box)).toBe(before);
  });

  asRoot('a new host name costs no build, and an open shell goes on reloading', async () => {
    const box = await home({ config: HOSTS });
    const before = builtAt(box);
    const terminal = new Terminal(box, 'unshare', ['--uts', shell, '-i']);
    await terminal.waitFor(/# ?$/);
    await terminal.run('hostname renamed; osdetect');
    expect(await terminal.run(`${shell} -ic 'echo $A'`)).toMatch(/^renamed/);
    expect(builtAt(box)).toBe(before);
    await terminal.run('myshell config set env.B set');
    expect(await terminal.run('echo $A $B')).toBe('renamed set');
    expect(readdirSync(box.path(DATA, 'hosts'))).toHaveLength(1);
  });

  asRoot('two machines that share a home each keep an init', async () => {
    const box = await home({ config: 'env: { A: set }' });
    box.write('id', `${'ab'.repeat(16)}\n`);
    const there = `mount --bind id /etc/machine-id && exec ${shell} -ic 'echo $A'`;
    const visit = async () =>
      (await box.run('unshare', ['-m', 'sh', '-c', there], { detached: true })).stdout;
    if (!box.exists('/etc/machine-id'))
      return expect(readdirSync(box.path(DATA, 'hosts'))).toEqual(['local']);
    expect(await visit()).toBe('set');
    const before = builtAt(box);
    expect([await visit(), (await interactive(box, shell, 'echo $A')).stdout]).toEqual(['set', 'set']);
    expect(builtAt(box)).toBe(before);
    expect(readdirSync(box.path(DATA, 'hosts'))).toHaveLength(2);
  });

  test('a copy of a home is its own', async () => {
    const box = await home({ files: { common: 'WHO=original', 'functions/f': 'f() { echo original; }' } });
    const copy = `${box.root}/copy`;
    await box.run('cp', ['-a', box.home, copy]);
    box.write(`${copy}/${CONFIG}/common`, 'WHO=copy');
    box.write(`${copy}/${CONFIG}/functions/f`, 'f() { echo copy; }');
    const before = builtAt(box);
    const options = { env: { HOME: copy } };
    expect(await box.run(shell, ['-c', `. ~/.${shell}rc; echo $WHO; f`], options)).toMatchObject(
      printed('copy\ncopy'),
    );
    expect(await interactive(box, shell, 'echo $WHO; f', options)).toEqual(printed('copy\ncopy'));
    expect(box.read(`${copy}/${DATA}/init.${shell}`)).not.toContain(box.home);
    expect(builtAt(box)).toBe(before);
  });

  test('a login shell inside another keeps the order of PATH', async () => {
    const box = await home({ config: 'path: [/mine]' });
    const profile = shell === 'bash' ? '.bash_profile' : '.zprofile';
    // As macOS does it. Debian's own profile would drop the inherited folders first.
    const reorder =
      'PATH=/usr/bin:/bin:$(echo "$OUTER" | tr : "\\n" | grep -vxE "(/usr)?/bin" | paste -sd: -)';
    box.write(profile, `${reorder}\n${shell === 'bash' ? '. ~/.bashrc' : ''}`);
    const inner = await interactive(box, shell, `OUTER=/chosen:$PATH ${shell} -lic 'echo $PATH'`);
    expect(inner.stdout).toMatch(/^\/chosen:\/mine:\/usr\/bin:\/bin:/);
  });

  test('a value that builds on itself is added once, also beside a longer one', async () => {
    const box = await home({ config: "env: { LIBS: '$LIBS:/opt/x/lib', MAN: '/man:$MAN' }" });
    const env = { LIBS: '/a:/opt/x/lib64', MAN: '/usr/man:/b' };
    expect(await interactive(box, shell, `. ~/.${shell}rc; echo $LIBS $MAN`, { env })).toEqual(
      printed('/a:/opt/x/lib64:/opt/x/lib /man:/usr/man:/b'),
    );
  });

  test('a read-only variable costs one line, and the rest loads', async () => {
    const box = await home({ config: 'env: { TMOUT: 5, A: set }', before: 'readonly TMOUT=0' });
    expect(await interactive(box, shell, 'echo $A $TMOUT')).toEqual({
      ...printed('set 0'),
      stderr: 'myshell: env.TMOUT is not set, since this shell does not let it change.',
    });
  });

  test('an empty runtime crashes no open shell, and the next start mends it', async () => {
    const box = await home();
    const terminal = await Terminal.open(box, shell);
    for (const file of readdirSync(box.path(DATA, 'runtime'))) truncateSync(box.path(DATA, 'runtime', file));
    expect(await terminal.run('tobase 2 5')).toMatch(/^myshell: .* is missing or empty/);
    expect(await interactive(box, shell, 'tobase 2 5')).toEqual(printed('101'));
  });

  test('where times are whole seconds, a second edit in the same second is seen', async () => {
    const box = await home();
    const second = Math.ceil(Date.now() / 1000) + 1;
    for (const value of ['one', 'two']) {
      utimesSync(box.config(`env: { A: ${value} }`), second, second);
      expect(await interactive(box, shell, 'echo $A')).toEqual(printed(value));
    }
  });

  test('MYSHELL_OFF, and a shell of another kind, get nothing from the init', async () => {
    const box = await home({ config: 'env: { A: set }' });
    const env = { MYSHELL_OFF: '1' };
    expect(await interactive(box, shell, 'echo "$? ${A-none}"', { env })).toEqual(printed('0 none'));
    for (const other of ['sh', ...SHELLS.filter((name) => name !== shell)])
      expect(await box.run(other, ['-c', '. "$0"; echo "$? ${A-none}"', box.init(shell)])).toMatchObject(
        printed('0 none'),
      );
  });
});

test('the data and state dirs are private, also those that were open', async () => {
  const box = await home({ config: 'env: { TOKEN: secret }' });
  await box.run('chmod', ['-R', 'go+rX', '.local']);
  await box.myshell('osdetect');
  for (const dir of [DATA, '.local/state/myshell']) expect(statSync(box.path(dir)).mode & 0o777).toBe(0o700);
});

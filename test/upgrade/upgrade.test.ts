// A home that the release set up and used goes on working under today's code.
import { readdirSync } from 'node:fs';
import { isFrom } from '@myshell/test/needs';
import { SHELLS } from '@myshell/test/sandbox';
import { CONFIG, git, interactive, printed } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { RELEASE, ReleasedHome, releaseTest } from './release.js';

const SETTINGS = `# My own comment
env: { STAGE: old }
path: [~/bin]
aliases: { ll: echo listed, top: { first: [not-here, echo top] } }
prompt: { hostColor: red, segments: [git, status] }
`;
const EVERYTHING = 'echo $STAGE $SLOW\nll\ntop\ngreet\nslow\nfrom_git\ntobase 2 5\nsay-hi Ada';
const ANSWERS = 'old set\nlisted\ntop\nhello\nslow\ngit\n101\nHello, Ada!';

// adopt times lines by a clock that came with bash 5.
const ADOPTING = isFrom('bash', '5.0') ? SHELLS : ['zsh'];

async function usedHome() {
  const box = new ReleasedHome();
  box.config(SETTINGS);
  box.config('greet() { echo hello; }', 'functions/greet');
  box.program('slowtool', `sleep 0.05; echo 'export SLOW=set; slow() { echo slow; }'`);
  for (const shell of SHELLS) box.write(`.${shell}rc`, 'eval "$(slowtool init)"\n');
  box.write('upstream/mod.sh', 'from_git() { echo git; }\n');
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'one']]) await git(box, 'upstream', ...args);

  await box.installOwnPlugin('say-hi');
  await box.ok('setup', '--shell', 'bash', '--shell', 'zsh', '--bin', box.path('bin'));
  await box.ok('modules', 'add', `file://${box.path('upstream')}`, '--use', 'mod.sh');
  box.write('.vimrc', 'set number\n');
  await box.ok('dotfiles', 'init', box.path('remote'));
  await box.ok('dotfiles', 'add', box.path('.vimrc'));
  for (const shell of ADOPTING) await box.ok('adopt', '--apply', '--shell', shell);
  await box.ok('dotfiles', 'push');
  for (const name of ['a1', 'a10']) box.write(`photos/${name}`, '');
  await box.ok('renseq', 'photos/');
  await box.ok('export', '-o', 'exported.sh');
  return box;
}

releaseTest(
  "all that the release stored and wrote works under today's code",
  async () => {
    const box = await usedHome();
    const stored = () => ['config.yaml', 'myshell.lock'].map((file) => box.read(`${CONFIG}/${file}`));
    const before = stored();
    const running = await Promise.all(SHELLS.map((shell) => Terminal.open(box, shell)));
    for (const shell of ADOPTING) expect(box.read(`.${shell}rc`)).toContain('/myshell/load/');
    box.upgrade();

    expect((await box.run(box.path('bin/tobase'), ['2', '5'])).stdout).toBe('101');
    expect((await box.run(box.path('bin/say-hi'))).stdout).toBe('Hello, world!');
    for (const shell of SHELLS) expect(await interactive(box, shell, EVERYTHING)).toEqual(printed(ANSWERS));
    expect(stored()).toEqual(before);
    expect((await box.run(box.path('bin/tobase'), ['2', '6'])).stdout).toBe('110');

    for (const [index, terminal] of running.entries()) {
      expect(await terminal.run('greet; slow; from_git')).toBe('hello\nslow\ngit');
      await terminal.run(`myshell config set --local env.NEW ${index}`);
      expect(await terminal.run('echo $NEW; ll; greet; tobase 2 5; say-hi')).toBe(
        `${index}\nlisted\nhello\n101\nHello, world!`,
      );
      await terminal.run('cd ~/upstream; false');
      expect(terminal.screen()).toMatch(/upstream main exit:1\n[#$]$/);
      expect(terminal.screen()).not.toMatch(/not found|no such|error/i);
    }

    for (const shell of SHELLS) {
      const script = '. ./exported.sh\ngreet\nll\ntobase 2 5\nosdetect | cut -c1-8';
      expect(await interactive(box, shell, script)).toEqual(printed('hello\nlisted\n101\nPlatform'));
    }

    await box.ok('renseq', '--undo');
    expect(readdirSync(box.path('photos'))).toEqual(['a1', 'a10']);

    // A host that has not upgraded still reads what this one pushes.
    box.write('.vimrc', 'set nonumber\n');
    await box.ok('dotfiles', 'push');
    const other = new ReleasedHome();
    await other.ok('dotfiles', 'pull', box.path('remote'), '--yes');
    expect(other.read('.vimrc')).toBe('set nonumber\n');

    for (let left = ADOPTING.length; left > 0; left--) await box.ok('adopt', '--undo');
    await box.ok('setup', '--remove');
    for (const shell of SHELLS) expect(box.read(`.${shell}rc`)).toBe('eval "$(slowtool init)"\n');
  },
  240_000,
);

releaseTest('the release refuses a config with a new key, by name', async () => {
  const box = new ReleasedHome();
  box.config('hooks: { cd: [ls] }');
  const { stderr, exitCode } = await box.run(process.execPath, [`${RELEASE}/bin/myshell.js`, 'build']);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining('hooks: unknown key')]);
});

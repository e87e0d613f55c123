import { readdirSync, rmSync } from 'node:fs';
import { Sandbox } from '@myshell/test/sandbox';
import { CONFIG, git, home, interactive, printed } from '@myshell/test/shells';

class Upstream {
  box = new Sandbox();
  url = `file://${this.box.home}/tool.git`;

  git(...args) {
    return git(this.box, 'tool.git', ...args);
  }

  async commit(files, ...options) {
    for (const [file, text] of Object.entries(files)) this.box.write(`tool.git/${file}`, text);
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'change', ...options]])
      await this.git(...args);
    return (await this.git('rev-parse', 'HEAD')).stdout;
  }
}

const version = (name) => ({ 'tool.sh': `tool() {\n  echo ${name}\n}\n` });
const says = async (box, expected) =>
  expect(await interactive(box, 'bash', 'tool')).toEqual(printed(expected));

test('a pin holds on a second host until update moves it', async () => {
  const upstream = new Upstream();
  const first = await upstream.commit(version('one'));
  const box = await home();
  box.write('.gitconfig', '[core]\nautocrlf = true');
  expect(await box.json('modules', 'add', upstream.url)).toMatchObject([
    { name: 'tool', commit: first },
    { shell: 'zsh' },
  ]);
  await says(box, 'one');

  const second = await upstream.commit(version('two'));
  const other = await home({
    config: box.read(`${CONFIG}/config.yaml`),
    files: { 'myshell.lock': box.read(`${CONFIG}/myshell.lock`) },
  });
  await says(other, 'one');
  expect(await other.json('modules', 'update', '--dry-run')).toEqual([
    { name: 'tool', from: first, to: second },
  ]);
  await says(other, 'one');
  await other.myshell('modules', 'update');
  await says(other, 'two');

  await other.myshell('modules', 'remove', 'tool');
  expect(other.read(`${CONFIG}/myshell.lock`)).not.toContain(second);
  expect((await interactive(other, 'zsh', 'tool')).exitCode).toBe(127);
});

test('follows a renamed branch and rewritten history, and keeps the old copy when upstream breaks or goes', async () => {
  const upstream = new Upstream();
  await upstream.commit(version('one'));
  const box = await home({ config: `modules: [{ git: ${upstream.url} }]` });
  await upstream.git('branch', '-m', 'trunk');
  await upstream.commit(version('two'), '--amend');
  await box.myshell('modules', 'update');
  await says(box, 'two');

  await upstream.commit({ 'tool.sh': 'exit 3' });
  expect(await box.myshell('modules', 'update')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('stays as it was'),
  });
  await says(box, 'two');
  rmSync(upstream.box.path('tool.git'), { recursive: true });
  expect(await box.myshell('modules', 'update')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('Could not fetch'),
  });
  await says(box, 'two');
});

test('a ref may be a tag or a short commit', async () => {
  const upstream = new Upstream();
  const commit = await upstream.commit(version('one'));
  await upstream.git('tag', '-am', 'first', 'v1');
  await upstream.commit(version('two'));
  for (const ref of ['v1', commit.slice(0, 10)]) {
    const box = await home({ config: `modules: [{ git: ${upstream.url}, ref: "${ref}" }]` });
    expect(await box.json('modules', 'update', '--dry-run')).toEqual([
      { name: 'tool', from: commit, to: commit },
    ]);
    await says(box, 'one');
  }
});

test('what cannot be fetched or loaded is not added', async () => {
  const upstream = new Upstream();
  await upstream.commit({ README: '' });
  const box = await home({ config: '# mine\n' });
  for (const source of [upstream.url, `${upstream.url}/none`, './none.sh']) {
    expect((await box.myshell('modules', 'add', source)).exitCode).toBe(1);
  }
  expect(box.read(`${CONFIG}/config.yaml`)).toBe('# mine\n');
  expect(readdirSync(box.path('.local/share/myshell/modules'), { recursive: true }).join()).not.toContain(
    '.fetch',
  );
});

test("a framework's plugin gets the library functions and completions that it uses", async () => {
  const upstream = new Upstream();
  await upstream.commit({
    'oh-my-zsh.sh': 'echo never',
    'lib/vcs.zsh':
      'echo never\nfunction inner { echo branch; }\nfunction current_branch() {\n  inner\n}\nunused() { :; }',
    'plugins/vcs/vcs.plugin.zsh': `alias push='echo $(current_branch)'\ncompdef _vcs push`,
    'plugins/vcs/_vcs': '#compdef vcs\ncompadd commit',
  });
  const box = await home({ config: `modules: [{ git: ${upstream.url}, use: plugins/vcs }]` });
  const script = 'push\nwhence unused; print -l $_myshell_compdefs[1,2] ${fpath[1]:t}';
  expect(await interactive(box, 'zsh', script)).toEqual(printed('branch\n_vcs vcs\n_vcs push\nvcs'));
  expect(await box.json('modules')).toMatchObject([{ name: 'vcs', shell: 'zsh', load: 'lazy' }]);
});

test.each([
  ['sha256', 'sha1', 64],
  ['sha1', 'sha256', 40],
])('a %s repository is fetched and updated where git makes %s ones', async (theirs, ours, digits) => {
  const upstream = new Upstream();
  upstream.box.env.GIT_DEFAULT_HASH = theirs;
  await upstream.commit(version('one'));
  const box = await home({ config: `modules: [{ git: ${upstream.url} }]`, env: { GIT_DEFAULT_HASH: ours } });
  const to = await upstream.commit(version('two'));
  expect(to).toHaveLength(digits);
  expect(await box.json('modules', 'update')).toMatchObject([{ name: 'tool', to }]);
  await says(box, 'two');
});

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { encodeName } from '@myshell/lib/bytes';
import { onCleanup } from '@myshell/test/cleanup';
import { ROOT, Sandbox, SHELLS } from '@myshell/test/sandbox';
import fc from 'fast-check';
import { gather } from '../src/files/gather.js';
import { layOutScript } from '../src/files/script.js';

function homeWith(files) {
  const box = new Sandbox();
  for (const [name, content] of Object.entries(files)) box.write(name, content);
  const { HOME, XDG_CONFIG_HOME = '' } = process.env;
  Object.assign(process.env, { HOME: box.home, XDG_CONFIG_HOME: '' });
  onCleanup(() => Object.assign(process.env, { HOME, XDG_CONFIG_HOME }));
  return box;
}

const TOKEN = `ghp_${'a1'.repeat(18)}`;

test.each([
  ['.vimrc', "let g:openai_api_key = 'abcdef123456'"],
  ['.vimrc', `" ${TOKEN}`],
  ['.config/nvim/init.lua', 'require("db").setup { url = "postgres://me:hunter2@db/app" }'],
  ['.tmux.conf', 'set-environment -g VAULT_TOKEN s.abcdef123456'],
  ['.screenrc', 'password ODSJQf.4IJN7E'],
  ['.gitconfig', '[github]\ntoken = abcdef123456'],
  ['.gitconfig', `[url "https://${TOKEN}@example.org/"]\ninsteadOf = ex:`],
  ['.config/db/config.yml', 'main: { user: me, password: hunter2 }'],
  ['.netrc', ''],
  ['.ssh/id_ed25519', ''],
])('%s stays behind with %j', async (name, content) => {
  homeWith({ [name]: content });
  const { carried, warnings } = await gather([name]);
  expect([carried, warnings]).toEqual([[], [expect.stringContaining(`~/${name} is not carried: it `)]]);
});

test('a folder comes without its litter and locals, and what cannot come is named', async () => {
  const box = homeWith({
    '.vim/vimrc':
      "let g:token = $TOKEN\nlet g:api_key_cmd = 'secret-tool lookup'\nlet g:mapleader_key = 'space'",
    '.vim/.vimrc.swp': '',
    '.vim/vimrc_local': '',
    '.vim/pack/a/.git/config': '',
    '.vim/spell/en.spl': '\0',
    logo: '\0',
    'big/a': 'a'.repeat(3 << 20),
    'big/b': 'b'.repeat(3 << 20),
  });
  symlinkSync('.', box.path('.vim/loop'));
  const { carried, warnings } = await gather(['~/.vim', 'logo', 'big', '/etc/hostname', '~/.none']);
  expect(carried.map(({ name }) => name)).toEqual(['.vim/vimrc']);
  expect(warnings).toEqual([
    '~/big is not carried: with it, the files are over the limit of 4 MiB or 2000 files.',
    '/etc/hostname is not carried: it is not inside your home.',
    '~/.none is not carried: it does not exist.',
    '~/logo is not carried: it is not text.',
  ]);
});

test("git's credentials and signing stay behind, in included files too, and all else reads the same", async () => {
  const box = homeWith({
    '.gitconfig': String.raw`[user]
  name = Zoë "Z; #1"
  SigningKey = ABC
[Credential "https://example.org"] helper = store
[commit] gpgSign
[gpg "ssh"] program = sign
[http "https://example.org"] extraHeader = Authorization: Basic abc
[alias]
  token = "!f() { printf 'a\\tb\n' \"$1\"; }; f"
[pull] rebase
[includeIf "gitdir:~/work.d/"] path = git/work`,
    'git/work': '[credential]\nhelper = cache\n[user]\nemail = z@example.org',
  });
  const { carried, warnings } = await gather(['git', '.gitconfig']);
  const listed = carried.map(({ text }) =>
    execFileSync('git', ['config', '-zlf', box.write('listed', text)], { encoding: 'utf8' }).split('\0'),
  );
  expect([...listed, warnings]).toEqual([
    [
      'user.name\nZoë Z; #1',
      `alias.token\n!f() { printf 'a\\tb\n' "$1"; }; f`,
      'pull.rebase',
      'includeif.gitdir:~/work.d/.path\n~/git/work',
      '',
    ],
    ['user.email\nz@example.org', ''],
    [],
  ]);
});

/** Lays these files out as the far side would, and gives the session's folder. */
async function layOut(box, shell, entries) {
  const dir = box.path('session');
  mkdirSync(dir);
  box.write('script', encodeName(layOutScript(await gather(entries), join(ROOT, 'plugins/carry'))));
  const env = { LC_ALL: 'C', _myshell_carry_dir: dir, _myshell_carry_program: shell };
  expect(await box.run(shell, ['script'], { env })).toMatchObject({ stderr: '', exitCode: 0 });
  return dir;
}

test('a path to a carried folder leads to its copy, but not one to a folder above it or with nothing in it', async () => {
  const box = homeWith({
    '.a': '~/.x/vim/plugged ~/.x/vim/plugged/*.vim ~/.x ~/.x/vim/swaps//',
    '.x/vim/plugged/one/one.vim': '',
    '.x/vim/swaps/.gitkeep': '',
  });
  const copy = `${await layOut(box, 'bash', ['.a', '.x/vim'])}/home/.x/vim/plugged`;
  expect(box.read('session/home/.a')).toBe(`${copy} ${copy}/*.vim ~/.x ~/.x/vim/swaps//`);
});

test.each(SHELLS)('%s leaves out the settings of git whose program the host lacks', async (shell) => {
  const box = homeWith({
    '.gitconfig':
      '[core]\npager = no-such-pager --dark\neditor = cat -n\n[pager]\nlog = false\nshow = /no/such',
  });
  const config = `${await layOut(box, shell, ['.gitconfig'])}/home/.gitconfig`;
  expect((await box.run('git', ['config', '-lf', config])).stdout).toBe(
    'core.editor=cat -n\npager.log=false',
  );
});

test('Vim saves a file where the folders that its config names are missing', async () => {
  const box = homeWith({ '.vimrc': 'set backupskip= backupdir=~/none directory=~/none', note: 'old\n' });
  const env = { VIMINIT: `source ${await layOut(box, 'bash', ['.vimrc'])}/init.vim` };
  const { stdout } = await box.run(
    'vim',
    ['-i', 'NONE', '--not-a-term', '+s/old/new/', '+w', '+q!', 'note'],
    { env },
  );
  expect([box.read('note'), stdout.match(/E\d+:/g)]).toEqual(['new\n', null]);
});

test.each(SHELLS)(
  '%s lays out any bytes under any name, and a path to a carried file leads to its copy',
  async (shell) => {
    const bytes = fc.array(
      fc.oneof(fc.integer({ min: 1, max: 255 }), fc.constantFrom(10, 33, 36, 39, 92, 96)),
    );
    const content = Buffer.from(fc.sample(bytes, 200).flat());
    const odd = "it's $a */-b";
    const box = homeWith({ [odd]: content, '.a': '~/.b "$HOME/.b" ~/.bc /x/~/.b', '.b': '' });
    const dir = await layOut(box, shell, [odd, '.a', '.b']);
    expect(readFileSync(join(dir, 'home', odd))).toEqual(content);
    expect(box.read('session/home/.a')).toBe(`${dir}/home/.b "${dir}/home/.b" ~/.bc /x/~/.b`);
  },
);

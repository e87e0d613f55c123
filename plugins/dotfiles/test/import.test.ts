import * as fs from 'node:fs';
import { git } from '@myshell/test/shells';
import { toLiquid } from '../src/import/chezmoi/template.js';
import { importFrom } from '../src/import/import.js';
import { render } from '../src/templates/liquid.js';
import { KEY, Machine } from './machine.js';

const OS = process.platform;
const STORE = '.config/myshell/dotfiles.d';

function withRepo(files, inHome = {}) {
  const inRepo = Object.entries(files).map(([path, content]) => [`../repo/${path}`, content]);
  return new Machine({ files: { ...Object.fromEntries(inRepo), ...inHome } });
}

/** Imports, and gives the kind and the paths that could not be converted. */
async function imported(box, dir = '../repo') {
  const lines = [];
  const saveVar = async (name, value) => (box.vars[name] = value);
  const options = { ask: async () => true, show: (more) => lines.push(...more), saveVar };
  const { kind } = await box.atSite((site) => importFrom(site, box.path(dir), options));
  const named = lines.filter(({ state }) => !['added', 'replaced', 'skip'].includes(state));
  return [kind, ...named.map(({ state, path }) => `${state} ${path.replace(/^.*?\/(repo|home)\//, '')}`)];
}

test("stow's links become files, the repository stays as it was, and undo brings the links back", async () => {
  const box = withRepo({
    'README.md': '',
    'install.sh': '',
    'bash/.bashrc': 'b',
    'bash/README.md': '',
    'git/dot-gitconfig': 'g',
    'vim/.vim/vimrc': 'v',
    'vim/.vim/undo/1': 'u',
    'git/.stow-local-ignore': '\ufeff# no\rnotes\r',
    'git/.git-templates/notes': 'n',
    'vim/.vim/vimrc~': 'old',
    'work/.bashrc': 'other',
  });
  await git(box, '../repo', 'init');
  box.write('../repo/.gitignore', 'undo\n');
  await box.run('stow', ['-d', '../repo', '-t', '.', 'bash', 'vim']);
  const [links, repo] = [box.files(), box.files('../repo')];
  await expect(box.link('../repo')).rejects.toThrow('dotfiles import');

  expect(await imported(box)).toEqual(['stow', 'skipped work/.bashrc']);
  const linked = (name) => `-> ${box.path('../repo/vim', name)}`;
  expect(box.files()).toEqual({
    '.bashrc': 'b',
    '.gitconfig': 'g',
    '.vim/vimrc': 'v',
    '.vim/undo': linked('.vim/undo'),
    '.vim/vimrc~': linked('.vim/vimrc~'),
  });
  expect(await box.status()).toEqual(['new .bashrc', 'new .gitconfig', 'new .vim/vimrc']);
  await box.undo();
  expect([box.files(), box.files('../repo'), await box.status()]).toEqual([links, repo, []]);
});

test("chezmoi's modes, links, templates, data, scripts and conditions are converted", async () => {
  const box = withRepo(
    {
      '.chezmoiroot': 'home\n',
      'README.md': '',
      'home/.chezmoidata.yaml': 'editor: vi\nunused: 1\n',
      'home/.chezmoiignore':
        'notes\n{{ if ne .chezmoi.os "darwin" }}\n.hammer\n{{ end }}\n{{ if ne .chezmoi.hostname "db" }}.psqlrc{{ end }}',
      'home/notes': 'n',
      'home/dot_hammer/init.lua': 'h',
      'home/dot_psqlrc': 'p',
      'home/dot_gitconfig.tmpl': '{{ .editor }} {{ .user.mail | quote }}',
      'home/dot_lacking.tmpl': '{{ .missing }}',
      'home/dot_vault.tmpl': '{{ onepasswordRead "x" }}',
      'home/private_dot_d/private_executable_run': 'r',
      'home/private_dot_d/private_id_rsa': KEY,
      'home/private_dot_d/sockets/.keep': '',
      'home/empty_dot_hushlogin': '',
      'home/create_dot_once': 'theirs',
      'home/symlink_dot_link': '.once\n',
      'home/encrypted_dot_netrc.age': 'x',
      'home/run_once_before_install.sh': 'true',
    },
    { '.once': 'mine', '.config/chezmoi/chezmoi.toml': '[data.user]\n  mail = "a@x" # mine\n' },
  );
  expect(await imported(box)).toEqual([
    'chezmoi',
    'behind .d/id_rsa',
    'waiting .lacking',
    'skipped home/dot_vault.tmpl',
    'skipped home/encrypted_dot_netrc.age',
  ]);
  expect(box.vars).toEqual({ editor: 'vi', data_user: { mail: 'a@x' } });
  expect(box.files()).toMatchObject({
    '.gitconfig': 'vi "a@x"',
    '.once': 'mine',
    '.link': '-> .once',
    '.hushlogin': '',
  });
  expect([box.mode('.d'), box.mode('.d/run')]).toEqual(['700', '700']);
  await box.push();
  expect(await box.stored()).toEqual([
    `${STORE}/plain@db/.psqlrc`,
    `${STORE}/plain@os:darwin/.hammer/init.lua`,
    `${STORE}/template/.gitconfig`,
    `${STORE}/template/.lacking`,
    '.config/myshell/on-pull/1-install.sh',
    '.d/run',
    '.d/sockets/.keep',
    '.hushlogin',
    '.link',
    '.once',
  ]);
});

test("what chezmoi decides by this host's own data is named", async () => {
  const box = withRepo(
    {
      '.chezmoiignore': 'notes\n{{ if not .work }}.vpn{{ end }}',
      '.chezmoidata.yaml': 'a: [',
      notes: 'n',
      dot_vpn: 'v',
      'dot_proxy.tmpl': '{{ if .work }}p{{ end }}',
      dot_rc: 'r',
    },
    { '.config/chezmoi/chezmoi.yaml': 'data: { work: false }' },
  );
  expect(await imported(box)).toEqual([
    'chezmoi',
    'skipped .chezmoidata.yaml',
    'skipped .chezmoiignore',
    'skipped dot_proxy.tmpl',
    'skipped dot_vpn',
  ]);
});

test("yadm's alternates become versions for hosts, from a bare repository", async () => {
  const box = withRepo({
    'README.md': '',
    '.config/yadm/bootstrap': '',
    '.a##default': 'default',
    [`.a##os.${OS[0].toUpperCase()}${OS.slice(1)}`]: 'this system',
    '.a##hostname.db,e.sh': 'db',
    '.b##class.work': '',
    '.t##template':
      '{% if yadm.hostname == "here" %}\n{{ yadm.hostname }} {{x}}\n{% else %}\nno\n{% endif %}\nend\n',
  });
  for (const words of [
    ['init'],
    ['add', '.'],
    ['commit', '-m', 'one'],
    ['clone', '--bare', '.', '../bare.git'],
  ])
    await git(box, '../repo', ...words);
  expect(await imported(box, '../bare.git')).toEqual([
    'yadm',
    `skipped ${box.path('../bare.git/.b##class.work')}`,
    `skipped ${box.path('../bare.git/.config/yadm/bootstrap')}`,
  ]);
  expect(box.files()).toEqual({ '.a': 'this system', '.t': 'here {{x}}\nend\n' });
  await box.push();
  const db = box.peer({}, { host: 'db' });
  await db.pull();
  expect([db.files(), await box.stored()]).toEqual([
    { '.a': 'db', '.t': 'no\nend\n' },
    expect.arrayContaining(['.a']),
  ]);
});

test('a bare repository whose work tree is HOME keeps the edits that were never committed', async () => {
  const box = new Machine({ files: { '.bashrc': 'old', 'notes/x': 'n' } });
  await git(box, '.', 'init', '--bare', '../bare.git');
  for (const words of [
    ['add', '.'],
    ['commit', '-m', 'one'],
  ])
    await git(box, '.', '--git-dir=../bare.git', '--work-tree=.', ...words);
  expect(await imported(box.put({ '.bashrc': 'new' }), '../bare.git')).toEqual(['home']);
  expect([box.read('.bashrc'), await box.push()]).toEqual(['new', ['new .bashrc', 'new notes/x']]);
});

test('a file whose content a bare repository lacks is named, and the others are imported', async () => {
  const box = withRepo({ '.a': 'lost', '.b': 'whole' });
  for (const words of [['init'], ['add', '.'], ['commit', '-m', 'one']]) await git(box, '../repo', ...words);
  const { stdout: id } = await box.run('git', ['hash-object', '../repo/.a']);
  fs.rmSync(box.path('../repo/.git/objects', id.slice(0, 2), id.slice(2)));
  expect(await imported(box, '../repo/.git')).toEqual(['home', 'skipped .git/.a']);
  expect(box.files()).toEqual({ '.b': 'whole' });
});

test('topic folders give their *.symlink files, and link names import for them and for chezmoi', async () => {
  const box = withRepo({
    'git/gitconfig.symlink': 'g',
    'vim/vim.symlink/rc': 'v',
    'git/aliases.zsh': '',
    'script/bootstrap': '',
  });
  box.put({ '../other/dot_bashrc': '' });
  for (const repo of ['../repo', '../other']) {
    await git(box, repo, 'init');
    await expect(box.link(repo)).rejects.toThrow('dotfiles import');
  }
  expect(await imported(box)).toEqual(['topics', 'skipped git/aliases.zsh']);
  expect(box.files()).toEqual({ '.gitconfig': 'g', '.vim/rc': 'v' });
});

test('a tree like HOME is imported only when agreed to, without what describes or installs it', async () => {
  const about = { 'README.md': '', 'bootstrap.sh': '', '.github/ci.yml': '', '.gitignore': '', '.macos': '' };
  const box = withRepo({ ...about, '.bashrc': 'new', 'bin/tool': 't' }, { '.bashrc': 'old' });
  fs.chmodSync(box.path('../repo/bin/tool'), 0o755);
  expect((await box.myshell('dotfiles', 'import', '../repo', '--dry-run')).stdout).toMatch(
    /^replaced {2}~\/.bashrc\nadded {5}~\/bin\/tool\nskip /,
  );
  expect([(await box.myshell('dotfiles', 'import', '../repo')).exitCode, box.files()]).toEqual([
    1,
    { '.bashrc': 'old' },
  ]);
  expect(await box.json('dotfiles', 'import', '../repo', '--yes')).toMatchObject({
    kind: 'home',
    imported: true,
  });
  expect([box.files(), box.mode('bin/tool')]).toEqual([{ '.bashrc': 'new', 'bin/tool': 't' }, '755']);
  await expect(imported(withRepo({ bashrc: '' }))).rejects.toThrow('dotfiles link');
});

test.each([
  ['a {{- /* }} */ -}}\n b {% c', 'ab {% c'],
  ['{{ if and .yes (or .no (eq .chezmoi.os "x" "linux")) }}1{{ else }}2{{ end }}', '1'],
  ['{{ if and (or .yes .yes) .no }}1{{ else if not .empty }}2{{ end }}', '2'],
  ['{{ if not (eq .chezmoi.arch "amd64") }}1{{ end }}{{ .chezmoi.arch }}', 'amd64'],
  ['{{ $n := .name | upper }}{{ $n }} {{ quote .name }} {{ "{{" }}', 'ANN "ann" {{'],
  ['{{ range .list }}{{ . }},{{ end }}{{ range .maps }}{{ .k }}{{ $.name }}{{ end }}', '1,2,vann'],
  ['{{ if contains "nn" .name }}${{ .name }}{{ end }}', '$ann'],
])('the Go template %j gives %j', (template, expected) => {
  const names = {
    os: 'linux',
    arch: 'x86_64',
    yes: true,
    no: false,
    data_empty: '',
    name: 'ann',
    list: [1, 2],
    maps: [{ k: 'v' }],
  };
  expect(render(Buffer.from(toLiquid(template)), names).toString()).toBe(expected);
});

test.each([
  '{{ include "x" }}',
  '{{ with .a }}{{ end }}',
  '{{ .chezmoi.sourceDir }}',
  '{{ if not (and .a .b) }}{{ end }}',
])('%s is not converted', (template) => expect(() => toLiquid(template)).toThrow('cannot use'));

import { SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';

async function completes(terminal, typed, expected) {
  terminal.type(`${typed}\t`);
  await terminal.waitFor(new RegExp(`[$#] ${expected}$`));
  terminal.type('\x15');
}

const OWN_COMPLETION = `greet() { :; }
if [ -n "$BASH_VERSION" ]; then complete -W world greet; else _greet() { compadd world; }; compdef _greet greet; fi`;

describe.each(SHELLS)('%s', (shell) => {
  test('commands, flags, values and files complete', async () => {
    const box = await home();
    box.write('some-folder/file', '');
    const terminal = await Terminal.open(box, shell);
    await completes(terminal, 'osdetect --ro', 'osdetect --root');
    await completes(terminal, 'osdetect --root some', 'osdetect --root some-folder/');
    await completes(terminal, 'myshell conf', 'myshell config');
    await completes(terminal, 'myshell config set --lo', 'myshell config set --local');
    await completes(terminal, 'myshell setup --dry-run --shell z', 'myshell setup --dry-run --shell zsh');
    await completes(terminal, 'myshell color cbm', 'myshell color cbmagenta');
    await completes(terminal, 'myshell osdetect --j', 'myshell osdetect --json');
  });

  test('hosts, tags, services, programs and what the config names complete', async () => {
    const sites = { blog: { host: 'h', local: '.', remote: '.' } };
    const box = await home({
      config: JSON.stringify({ plugins: { sitesync: { sites } } }),
      files: { 'palettes/dusk.yaml': '', 'templates/thesis/file': '', 'recipes/podcast.yaml': '' },
      before: 'set -u; SVDIR=/nowhere:$HOME/sv; alias ls=false grep=false awk=false',
    });
    box.write('.dtdb', '# zebra\nann@walrus:22|gate  prod # zulu\r\n');
    box.write('.ssh/config', 'Host gateway *.lan\n  User ann\n');
    box.write('.ssh/known_hosts', '[keyed.test]:2222,other.test ssh-ed25519 AAAAC3\n');
    for (const file of ['sv/nginx/run', 'sv/$(>ran)/run', 'zebra-file', 'mine/file']) box.write(file, '');
    box.program('frobnicate', ':');
    const terminal = await Terminal.open(box, shell);
    for (const [typed, rest] of [
      ['dt wa', 'lrus'],
      ['dt tag:p', 'rod'],
      ['dt --timeout 5 tag:pr', 'od'],
      ['dt tag:prod ssh cat ze', 'bra-file'],
      ['dt z', 'ebra-file'],
      ['tcproute ga', 'teway'],
      ['servalive gateway ke', 'yed.test'],
      ['myshell svctl signal HUP ng', 'inx'],
      ['svctl restart -w n', 'ginx'],
      ['sitesync b', 'log'],
      ['keepalive frob', 'nicate'],
      ['palette du', 'sk'],
      ['palette dusk frob', 'nicate'],
      ['scaffold th', 'esis'],
      ['spiderfetch --recipe po', 'dcast'],
      ['myshell plugins inspect osd', 'etect'],
      ['myshell plugins install so', 'rtlab'],
      ['myshell config set prompt.h', 'ostColor'],
      ['dt all ta', 'g'],
      ['dt all script s', 'v/'],
      ['scaffold make-each m', 'ine/'],
      ['tobase --h', 'elp'],
      ['nozeros --h', 'elp'],
      ['mysudo -u nob', 'ody'],
    ])
      await completes(terminal, typed, typed + rest);
    terminal.type('dt no\tX');
    await terminal.waitFor(/dt not:X$/);
    expect(terminal.screen()).not.toMatch(/unbound|not set|no such/i);
  });

  test.each([
    ['functions/', { 'functions/greet': OWN_COMPLETION }],
    ['lazyimport', { 'greet.sh': OWN_COMPLETION, common: 'lazyimport greet greet' }],
  ])('a stub from %s that never ran completes on the first Tab', async (_from, files) => {
    await completes(await Terminal.open(await home({ files }), shell), 'greet w', 'greet world');
  });
});

const COMPINIT = 'autoload -Uz compinit; compinit -i -D; compinit() { echo AGAIN; }';
test.each([
  [COMPINIT, ''],
  ['', COMPINIT],
  ['bindkey -v', ''],
  ['', 'bindkey -v'],
])('zsh completes on the first Tab with "%s" before us and "%s" after', async (before, after) => {
  const terminal = await Terminal.open(await home({ before, after }), 'zsh');
  await completes(terminal, 'osdetect --ro', 'osdetect --root');
  expect(terminal.screen()).not.toContain('AGAIN');
});

test.each(SHELLS)("in %s, nothing in a plugin's description runs, at start or on Tab", async (shell) => {
  const description = `it's "$(touch ran)" \`touch ran\`\ntouch ran`;
  const commands = {
    odd: {
      id: 'odd',
      aliases: [],
      args: {},
      summary: description,
      flags: { fast: { type: 'boolean', description } },
    },
  };
  const manifest = {
    name: 'myshell-plugin-odd',
    description,
    oclif: { commands: '.' },
    myshell: { functions: { odd: 'odd' } },
  };
  const box = await home();
  box.write('odd/package.json', JSON.stringify({ version: '1.0.0', ...manifest }));
  box.write('odd/oclif.manifest.json', JSON.stringify({ version: '1.0.0', commands }));
  box.config(`plugins: { odd: { from: "link:${box.path('odd')}" } }`, 'config_local.yaml');
  const terminal = await Terminal.open(box, shell);
  await completes(terminal, 'odd --f', 'odd --fast');
  await completes(terminal, 'myshell od', 'myshell odd');
  expect(box.exists('ran')).toBe(false);
});

// Segments of the user's and of plugins, here and in an export.
import { Sandbox, SHELLS } from '@myshell/test/sandbox';
import { home } from '@myshell/test/shells';
import { Terminal } from '@myshell/test/terminal';
import { shellPlugin, tarball } from '../plugins/packages.js';
import { after, later, shows, SIGN } from './places.js';

const CONFIG = `
prompt: { theme: mine }
segments:
  ticket: { env: TICKET, format: '#{}', icon: 🎫 }
  stage: { file: .stage, colors: { 'prod*': red } }
  my-vpn: { function: vpn_state }
  mail: { command: 'echo run >>~/mail-runs; cat ~/mail', every: 5m }
  slow: { command: 'until [ -e gate ] || [ ! -e wait ]; do sleep 0.05; done; cat gate' }
  unlisted: { command: touch ~/ran }
  weather: { format: '{}C' }
`;
const FILES = {
  'functions/vpn.sh': 'vpn_state() { echo noise; REPLY=${VPN-}; return 3; }',
  'themes/mine.yaml': `
prompt: { left: ['>', ticket, stage, my-vpn, weather, mail, slow, status, newline, char] }
segments: { stage: { color: blue, format: '[{}]' }, ticket: { format: 'no {}' } }`,
};
const HOSTILE = '%F{red}$HOME$(>ran)`>ran`!!\\u%';

const box = await home({ config: CONFIG, files: FILES });
const plugin = shellPlugin('sky', '1.0.0', {
  myshell: { shell: ['main.sh'], segments: { weather: { function: '_myshell_sky_read', color: 'cyan' } } },
  files: { 'main.sh': '_myshell_sky_read() { REPLY=${DEGREES-}; }' },
});
await box.myshell('plugins', 'install', await tarball(box, plugin));
await box.myshell('build');

describe.each(SHELLS)('%s', (shell) => {
  let terminal;
  beforeAll(async () => {
    terminal = await Terminal.open(box, shell);
    if (shell === 'zsh') await terminal.run('setopt prompt_subst prompt_bang');
  });
  afterEach(() => expect(box.exists('ran')).toBe(false));

  test("a variable, with the config's format over the theme's", async () => {
    await after(terminal, 'TICKET=42', /^>🎫 +#42$/);
    await after(terminal, 'unset TICKET', '>');
  });

  test('the first line of a file here or above', async () => {
    box.write('app/deep/file', '');
    box.write('app/.stage', '\ufeffdev\r\nmore\r\n');
    await after(terminal, 'cd app/deep', '>[dev]');
    expect(terminal.cellAt('[dev]').getFgColor()).toBe(4);
    await after(terminal, 'echo prod-1 >../.stage', '>[prod-1]');
    expect(terminal.cellAt('[prod-1]').getFgColor()).toBe(1);
    await after(terminal, 'cd', '>');
  });

  test("a function of the user's or of a plugin, which changes neither $? nor REPLY", async () => {
    await after(terminal, 'VPN=up DEGREES=21 REPLY=mine; (exit 5)', '>up 21C exit:5');
    expect(terminal.cellAt('21C').getFgColor()).toBe(6);
    expect(await terminal.run('echo $REPLY; unset VPN DEGREES')).toBe('mine');
  });

  test('a function with an error costs only its own segment', async () => {
    const own = await Terminal.open(box, shell);
    await after(own, 'vpn_state() { REPLY=$((1 / 0)); }; DEGREES=5', '>5C');
    await after(own, 'set -u; vpn_state() { REPLY=$NOT_SET; }; DEGREES=6', '>6C');
  });

  test('a slow command never holds the prompt, and its answer stays in its folder', async () => {
    box.write(`slow-${shell}/wait`, '');
    await after(terminal, `cd slow-${shell}`, '>');
    await after(terminal, 'wait; jobs', '>');
    box.write(`slow-${shell}/gate`, 'open\nsecond line');
    await later(terminal, shell, '>open');
    await after(terminal, 'cd', '>');
  });

  test('a command with `every` does not run for each prompt', async () => {
    box.write('mail', '3 new');
    box.write('mail-runs', '');
    const own = await Terminal.open(box, shell);
    await later(own, shell, '>3 new');
    await after(own, 'rm mail; cd /', '>3 new');
    expect(box.read('mail-runs')).toBe('run\n');
  });

  test('whatever a segment holds is text', async () => {
    box.write('odd/.stage', `${HOSTILE}\x1b[31m\x01`);
    await after(terminal, 'cd odd', `>[${HOSTILE}?[31m?]`);
    await after(terminal, "cd; VPN=$'a\\nb'", '>a?b');
    await after(terminal, 'unset VPN', '>');
    expect(box.exists('odd/ran')).toBe(false);
  });

  test('an export carries the theme and all four kinds to a host with nothing installed', async () => {
    const far = new Sandbox({ env: { PATH: '/usr/bin:/bin', TICKET: '7', VPN: 'up', DEGREES: '9' } });
    far.env.TMPDIR = far.root;
    far.write(`.${shell}rc`, (await box.myshell('export')).stdout);
    far.write('.stage', 'far');
    far.write('mail', 'none');
    const there = await Terminal.open(far, shell);
    await there.run('unset TICKET');
    await later(there, shell, '>[far] up 9C none');
    there.type('TICKET=8\r');
    await shows(there, /#8/, SIGN);
  });
});

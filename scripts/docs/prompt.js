// Draws docs/prompt.svg and docs/themes.svg from what a real bash shows on a pty, in a scratch HOME.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import pty from 'node-pty';
import { DARK, drawScreen, LIGHT } from './screen.js';

const COLUMNS = 90;
const THEMES = ['classic', 'minimal', 'lean', 'powerline'];
// The reader's browser has no font for the icons.
const CONFIG = "segments: { kube: { colors: { 'prod*': red } } }\nprompt: { icons: false, theme: THEME }";
// root's prompt has a look of its own, which is not the one to show.
const BASH = [...(process.getuid() === 0 ? ['unshare', '--map-user=www-data'] : []), 'bash', '-i'];

const HOME = realpathSync(mkdtempSync(join(tmpdir(), 'myshell-')));
const SHOP = join(HOME, 'src/shop');
const env = { HOME, PATH: process.env.PATH, LANG: 'C.UTF-8', TERM: 'xterm-256color', MYSHELL_HOST: 'web-1' };

function write(file, text) {
  mkdirSync(dirname(join(HOME, file)), { recursive: true });
  writeFileSync(join(HOME, file), text);
}

/** Types these commands into a new shell, and gives the rows that it has drawn. */
async function record(config, commands, cwd) {
  write('.config/myshell/config.yaml', config);
  execFileSync(process.execPath, [resolve('bin/myshell.js'), 'build'], { env });
  const terminal = new xterm.Terminal({ cols: COLUMNS, rows: 24, allowProposedApi: true });
  const shell = pty.spawn(BASH[0], BASH.slice(1), { cols: COLUMNS, rows: 24, cwd, env });
  shell.onData((data) => terminal.write(data));
  const { active } = terminal.buffer;
  for (const command of [...commands, '']) {
    do await sleep(100);
    while (!/[$#❯] ?$/.test(active.getLine(active.cursorY).translateToString(true)));
    if (command) shell.write(`${command}\r`);
  }
  shell.kill('SIGKILL');
  await new Promise((ended) => shell.onExit(ended));
  return Array.from({ length: active.cursorY + 1 }, (_, row) => active.getLine(row));
}

async function drawThemes() {
  const lines = [];
  for (const theme of THEMES) {
    // Node's version is asked for during the first command.
    const commands = [`sleep 1; printf '\\ec\\n\\e[1m%s\\e[0m\\n' ${theme}`, 'test -e missing'];
    const rows = await record(theme === 'classic' ? '' : CONFIG.replace('THEME', theme), commands, SHOP);
    lines.push(...rows);
  }
  writeFileSync('docs/themes.svg', drawScreen(lines.slice(1), [DARK, LIGHT]));
}

try {
  write('.bashrc', '. ~/.local/share/myshell/init.bash\nclear\n');
  write('.kube/config', 'current-context: prod-eu\n');
  write('src/shop/package.json', '{}');
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', SHOP], { env });
  await drawThemes();
  const tour = ['cd src/shop', 'sleep 2; test -e missing', 'tobase 2 42', 'myshell prompt lean'];
  writeFileSync('docs/prompt.svg', drawScreen(await record('', tour, HOME), [DARK]));
} finally {
  rmSync(HOME, { recursive: true });
}

// Draws docs/prompt.svg from what a real bash shows on a pty, in a scratch HOME.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import xterm from '@xterm/headless';
import pty from 'node-pty';

const COMMANDS = ['cd src/shop', 'sleep 2; test -e missing', 'tobase 2 42', 'myshell color cbred'];
const [COLUMNS, CELL, LINE, MARGIN] = [72, 8.4, 20, 16];
const BASIC = ['#1d2026', '#f07178', '#98c379', '#e5c07b', '#61afef', '#c792ea', '#56b6c2', '#d7dae0'];

async function record(HOME) {
  const env = { HOME, PATH: process.env.PATH, TERM: 'xterm-256color', MYSHELL_HOST: 'web-1' };
  mkdirSync(join(HOME, 'src'));
  execFileSync('git', ['init', '--quiet', '--initial-branch=main', join(HOME, 'src/shop')], { env });
  execFileSync(process.execPath, [resolve('bin/myshell.js'), 'setup', '--shell', 'bash'], { env });
  appendFileSync(join(HOME, '.bashrc'), 'clear\n');
  const terminal = new xterm.Terminal({ cols: COLUMNS, rows: 24, allowProposedApi: true });
  const shell = pty.spawn('bash', ['-i'], { cols: COLUMNS, rows: 24, cwd: HOME, env });
  shell.onData((data) => terminal.write(data));
  const { active } = terminal.buffer;
  for (const command of [...COMMANDS, '']) {
    do await sleep(100);
    while (!/^[$#] ?$/.test(active.getLine(active.cursorY).translateToString(true)));
    if (command) shell.write(`${command}\r`);
  }
  shell.kill('SIGKILL');
  await new Promise((ended) => shell.onExit(ended));
  return Array.from({ length: active.cursorY + 1 }, (_, row) => active.getLine(row));
}

function colorOf(cell) {
  const code = cell.isFgDefault() ? 7 : cell.getFgColor();
  if (code < 16) return BASIC[code % 8];
  const level = (step) => [0, 95, 135, 175, 215, 255][Math.floor((code - 16) / step) % 6];
  return `rgb(${[36, 6, 1].map(level)})`;
}

function draw(line, row) {
  const runs = [];
  for (let column = 0; column < line.translateToString(true).length; column++) {
    const cell = line.getCell(column);
    const style = `fill="${colorOf(cell)}"${cell.isBold() ? ' font-weight="bold"' : ''}`;
    if (runs.at(-1)?.style !== style) runs.push({ style, text: '' });
    runs.at(-1).text += (cell.getChars() || ' ').replace(/[<&]/, (char) => `&#${char.charCodeAt(0)};`);
  }
  const spans = runs.map(({ style, text }) => `<tspan ${style}>${text}</tspan>`).join('');
  return `<text x="${MARGIN}" y="${MARGIN + (row + 0.75) * LINE}" xml:space="preserve">${spans}</text>`;
}

const home = mkdtempSync(join(tmpdir(), 'myshell-'));
const lines = await record(home).finally(() => rmSync(home, { recursive: true }));
const size = `width="${Math.ceil(COLUMNS * CELL) + 2 * MARGIN}" height="${lines.length * LINE + 2 * MARGIN}"`;
const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, monospace" font-size="14">`,
  `<rect width="100%" height="100%" rx="6" fill="${BASIC[0]}"/>`,
  ...lines.map(draw),
  '</svg>\n',
];
writeFileSync('docs/prompt.svg', svg.join('\n'));

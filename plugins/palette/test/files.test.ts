import { join } from 'node:path';
import { eventually } from '@myshell/test/eventually';
import { ROOT, Sandbox } from '@myshell/test/sandbox';
import { Terminal } from '@myshell/test/terminal';
import fc from 'fast-check';
import Palette from '../src/commands/palette.js';
import { COLOR_NAMES } from '../src/palette.js';
import { parsePalette } from '../src/parse.js';
import { readPalette } from '../src/sources.js';

const KEYS = ['foreground', 'background', ...COLOR_NAMES];
const SHORT = KEYS.slice(0, 10)
  .map((key, index) => `${key}: '#00000${index}'\n`)
  .join('');
const bases = (line) =>
  Array.from('0123456789ABCDEF', (digit) => line(`base0${digit}`, `00000${digit}`)).join('\n');

function contrast(...colors) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const luminances = colors.map((color) => {
    const [red, green, blue] = [...Buffer.from(color.slice(1), 'hex')].map((value) => linear(value / 255));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(...luminances) / Math.min(...luminances);
}

test.each(Palette.suggestions[0])('%s is readable', (name) => {
  const { foreground, background, colors } = readPalette(join(ROOT, `plugins/palette/data/${name}.yaml`));
  expect(contrast(foreground, background)).toBeGreaterThan(7);
  expect(colors.slice(1).filter((color) => contrast(color, background) < 4.5)).toEqual([]);
  // htop writes black on green and on cyan.
  for (const bar of [2, 6]) expect(contrast(colors[0], colors[bar])).toBeGreaterThan(4.5);
});

test('reads any colours, however they are spelled', () => {
  const hex = fc.stringMatching(/^([0-9a-f]{6}|[0-9e]{6})$/);
  const value = fc.constantFrom('X', '#X', '"#X"', "'X'", '#X # remark', '#X  ', '\u00a0#X');
  const key = fc.constantFrom(
    (name) => name,
    (name) => name.toUpperCase(),
    (name) => name.replace('bright', 'bright_'),
  );
  const lines = fc.array(fc.tuple(hex, value, key), { minLength: 18, maxLength: 18 });
  fc.assert(
    fc.property(lines, (picks) => {
      const text = picks.map(
        ([color, form, spell], index) => `${spell(KEYS[index])}: ${form.replace('X', color)}`,
      );
      const { foreground, background, colors } = parsePalette(text.join('\n'), 'file');
      expect([foreground, background, ...colors]).toEqual(picks.map(([color]) => `#${color}`));
    }),
  );
});

test('a bright colour that is left out is the plain one', () => {
  const { colors } = parsePalette(`${SHORT}brightRed: #F0a`, 'file');
  expect([colors[8], colors[9], colors[15]]).toEqual(['#000002', '#ff00aa', '#000009']);
});

test.each([
  ['flat', `scheme: "Mine"\nauthor: Me\n${bases((key, hex) => `${key}: ${hex}`)}`],
  [
    'nested',
    `system: base16\nvariant: dark\npalette:\n${bases((key, hex) => `  ${key}: "#${hex}" # remark`)}`,
  ],
  ['JSON', `{${bases((key, hex) => `"${key}": "${hex}",`)} "scheme": "Mine"}`],
])('reads a %s base16 scheme', (_, text) => {
  const colors = Array.from('08badec538badec7', (digit) => `#00000${digit}`);
  expect(parsePalette(text, 'file')).toEqual({ foreground: '#000005', background: '#000000', colors });
});

test('a base24 scheme has bright colours of its own', () => {
  const codes = Array.from({ length: 24 }, (_, index) => index.toString(16).padStart(2, '0'));
  const { colors } = parsePalette(codes.map((code) => `base${code}: 0000${code}`).join('\n'), 'file');
  expect(colors.slice(8).map((color) => color.slice(-2))).toEqual('03 12 14 13 16 17 15 07'.split(' '));
});

test.each([
  ['', 'file: Expected lines such as'],
  ['red: [', 'file:1: '],
  ['base00: 000000', 'file: The colour base05 is missing.'],
  [`${SHORT}brigthRed: ff0000`, 'file:11: There is no colour "brigthRed". Did you mean "brightRed"?'],
  [`${SHORT}brightRed: "#ff0000\\e]"`, 'file:11: Expected brightRed to be a colour'],
  [`${SHORT}RED: ff0000`, 'file:11: RED is given twice.'],
])('refuses a wrong file, %#', (text, message) => {
  expect(() => parsePalette(text, 'file')).toThrow(message);
});

test("lists the user's own with the bundled, and names one that is broken", async () => {
  const box = new Sandbox();
  box.config(`\ufeff${SHORT.replaceAll('\n', '\r\n')}`, 'palettes/paper.yml');
  box.config('red: pink', 'palettes/broken.yaml');
  const { exitCode, stdout, stderr } = await box.myshell('palette', '--json');
  expect(JSON.parse(stdout).map(({ name }) => name)).toEqual(Palette.suggestions[0]);
  expect(JSON.parse(stdout).at(-1)).toMatchObject({ origin: 'user', background: '#000001' });
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('broken.yaml')]);
});

test('shows swatches on a terminal, and plain values elsewhere', async () => {
  const box = new Sandbox();
  const terminal = new Terminal(box, 'myshell', ['palette']);
  await terminal.waitFor(/paper +bundled +Text/);
  await eventually(() => expect(terminal.raw).toContain('\x1b[48;2;184;58;52m   '));
  expect(terminal.cellAt('Text').getBgColor()).toBe(0xf8f4ea);
  expect((await box.myshell('palette')).stdout).toMatch(/^paper +bundled +#2b2a27 on #f8f4ea$/m);
});

test('a file over the limit is refused unread', async () => {
  const box = new Sandbox();
  box.write('deep.yaml', `red: ${'['.repeat(110_000)}`);
  const { exitCode, stderr } = await box.myshell('palette', 'deep.yaml', 'true');
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining('limit of 0.1 MiB')]);
});

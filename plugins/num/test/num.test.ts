import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, Sandbox, SHELLS } from '@myshell/test/sandbox';
import fc from 'fast-check';

const PLUGIN = join(ROOT, 'plugins/num');
const FILES = JSON.parse(readFileSync(join(PLUGIN, 'package.json'), 'utf8')).myshell.shell.map((file) =>
  join(PLUGIN, file),
);
const SOURCE = 'for file in "$@"; do . "$file"; done';
const [MIN, MAX] = [-(2n ** 63n), 2n ** 63n - 1n];

const quote = (word) => `'${String(word).replaceAll("'", `'"'"'`)}'`;

function run(shell, script, box = new Sandbox()) {
  return box.run(shell, [box.write('script', script), ...FILES]);
}

/** Makes all the calls in one shell. Each gives `OUTPUT:STATUS`, with an error message shortened to `!`. */
async function answers(shell, calls, box) {
  const lines = calls.map((words) => `${words.map(quote).join(' ')} 2>&1; printf ':%s\\0' $?`);
  const { stdout } = await run(shell, [SOURCE, ...lines].join('\n'), box);
  const each = stdout.split('\0').slice(0, -1);
  return each.map((text) => text.replace(/^\w+: .*\n/s, '!').replace('\n', ''));
}

async function check(shell, cases, box) {
  const calls = cases.map(([call]) => call);
  const got = await answers(shell, calls, box);
  expect(calls.map((call, index) => [call, got[index]])).toEqual(cases);
}

const EXAMPLES = {
  'nozeros 007': '7:0',
  'nozeros 000': '0:0',
  'nozeros -0': '0:0',
  'nozeros -0080': '-80:0',
  'nozeros +09': '9:0',
  'nozeros 0123456789012345678901234567890': '123456789012345678901234567890:0',
  'nozeros 0x1': '!:2',
  'nozeros 1 2': '!:2',
  nozeros: '!:2',
  'frombase 16 ff': '255:0',
  'frombase 16 -0XfF': '-255:0',
  'frombase 2 2#1010': '10:0',
  'frombase 08 017': '15:0',
  'frombase 36 0x1': '1189:0',
  'frombase 16 0b1': '177:0',
  'frombase 10 -9223372036854775808': '-9223372036854775808:0',
  'frombase 16 8000000000000000': '!:1',
  'frombase 16 ffffffffffffffffffffg': '!:2',
  'frombase 10 0x10': '!:2',
  'frombase 8 2#1': '!:2',
  'frombase 2 2': '!:2',
  'frombase 16 0x': '!:2',
  'frombase 16 16#': '!:2',
  'frombase 16': '!:2',
  'tobase 2 16': '10000:0',
  'tobase 10 010': '10:0',
  'tobase 16 -2#11111111': '-ff:0',
  'tobase 36 0x23': 'z:0',
  'tobase 2 -0': '0:0',
  'tobase 1 1': '!:2',
  'tobase 37 1': '!:2',
  'tobase 2 37#1': '!:2',
  'tobase 2 2#-1': '!:2',
  'tobase 2 ff': '!:2',
  'is_decimal -08': ':0',
  'is_decimal 1.5': ':1',
  'is_decimal 1 2': '!:2',
  is_decimal: ':1',
};

const NOT_NUMBERS = ['', '-', '--1', '+-1', ' 1', '1 ', '1\n', '1+1', '1_0', '*', '?', '[1]', '#', '!', '\\'];
const NOT_ASCII = ['é', '٣', '１', '²', '\u212a'];
const CODE = ['a[$(: >ran)]', '`: >ran`', 'a[$(: >ran)]#1'];

const ODD_SETTINGS = {
  bash: [
    ...['nounset', 'errexit', 'noglob', 'allexport', 'posix'].map((option) => `set -o ${option}`),
    'shopt -s nocasematch extglob nullglob failglob xpg_echo',
  ],
  zsh: [
    'emulate sh',
    'emulate ksh',
    'emulate csh',
    'setopt nounset errexit errreturn allexport',
    'setopt octalzeroes cbases cprecedences forcefloat',
    'setopt ksharrays kshzerosubscript shwordsplit globsubst rcexpandparam rcquotes',
    'setopt extendedglob kshglob nullglob ignorebraces ignoreclosebraces magicequalsubst',
    'setopt warncreateglobal warnnestedvar kshtypeset posixbuiltins posixidentifiers nomultibyte',
  ],
};

describe.each(SHELLS)('%s', (shell) => {
  test('the examples', async () => {
    const cases = Object.entries(EXAMPLES).map(([line, answer]) => [line.split(' '), answer]);
    await check(shell, cases);
  });

  test('agrees with BigInt in every base, up to the edges and past them', async () => {
    const edges = [MIN - 1n, MIN, MIN + 1n, MAX, MAX + 1n, 2n ** 64n];
    const bases = Array.from({ length: 35 }, (_, index) => index + 2);
    const number = fc.oneof(fc.bigInt(MIN, MAX), fc.bigInt(MIN * 40n, MAX * 40n), fc.bigInt(-999n, 999n));
    const pairs = [
      ...fc.sample(fc.tuple(number, fc.constantFrom(...bases))),
      ...bases.flatMap((base) => edges.map((edge) => [edge, base])),
    ];
    const cases = pairs.flatMap(([value, base], index) => {
      const spell = (radix, prefix = '') => value.toString(radix).replace(/^-?/, `$&${prefix}`);
      const answer = (radix) => (value < MIN || value > MAX ? '!:1' : `${value.toString(radix)}:0`);
      const zeros = '0'.repeat(index % 3);
      const spellings = [spell(10, zeros), spell(16, '0x'), spell(base, `${base}#`)];
      return [
        [['frombase', base, index % 2 ? spell(base, zeros) : spell(base).toUpperCase()], answer(10)],
        [['tobase', base, spellings[index % 5] ?? spell(10)], answer(base)],
        [['nozeros', spell(10, zeros)], `${value}:0`],
      ];
    });
    await check(shell, cases);
  });

  test('is_decimal agrees with a regular expression', async () => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...'00179-+ .x\n*'), maxLength: 4 }));
    const cases = texts.map((text) => [['is_decimal', text], /^[-+]?\d+$/.test(text) ? ':0' : ':1']);
    await check(shell, cases);
  });

  test('refuses what is no number, and runs none of it', async () => {
    const box = new Sandbox();
    const cases = [...NOT_NUMBERS, ...NOT_ASCII, ...CODE].flatMap((text) => [
      [['is_decimal', text], ':1'],
      [['nozeros', text], '!:2'],
      [['frombase', 36, text], '!:2'],
      [['frombase', text, 1], '!:2'],
      [['tobase', 2, text], '!:2'],
      [['tobase', text, 1], '!:2'],
    ]);
    await check(shell, cases, box);
    expect(box.exists('ran')).toBe(false);
  });

  test('takes 4096 characters and no more', async () => {
    const seven = (length) => '7'.padStart(length, '0');
    const calls = [4096, 4097].flatMap((length) => [
      ['nozeros', seven(length)],
      ['tobase', 2, seven(length)],
      ['is_decimal', seven(length)],
    ]);
    expect(await answers(shell, calls)).toEqual(['7:0', '111:0', ':0', '!:2', '!:2', ':0']);
  });

  test('an error names its cause on stderr, with nothing that a terminal would obey', async () => {
    const { stdout, stderr } = await run(shell, `${SOURCE}\nfrombase 8 9; tobase 2 '\x1b[2J'`);
    expect(stdout).toBe('');
    expect(stderr).toMatch(/^frombase: Not a whole number in base 8: 9\ntobase: [ -~]+$/);
  });

  test('each has help, which is no number', async () => {
    const names = ['nozeros', 'frombase', 'tobase', 'is_decimal'];
    const calls = names.map((name) => [name, '--help']);
    const got = await answers(shell, calls);
    names.forEach((name, index) => expect(got[index]).toContain(`USAGE\n  $ ${name} `));
    expect(got.map((text) => text.at(-1))).toEqual(['0', '0', '0', '1']);
  });

  test.each([...ODD_SETTINGS[shell], 'IFS=01f-', 'readonly base=1 digits=1 value=1; printf() { :; }'])(
    'is the same after %s, and leaves it so',
    async (setting) => {
      const box = new Sandbox();
      const options = shell === 'zsh' ? 'setopt' : 'set +o; shopt -p';
      const calls = [
        `nozeros -008; frombase 16 0xfF; frombase 2 0; tobase 16 '-8#010'; tobase 10 ${MIN}; is_decimal 09`,
        `is_decimal || echo "$?"; frombase 36 \u212a 2>/dev/null || echo "$?"; tobase 2 ${MAX}0 2>/dev/null || echo "$?"`,
      ];
      const script = [setting, SOURCE, `(${options}) >before`, ...calls, `(${options}) >after`];
      const { stdout, stderr } = await run(shell, script.join('\n'), box);
      expect([stdout, stderr]).toEqual([`-8\n255\n0\n-8\n${MIN}\n1\n2\n1`, '']);
      expect(box.read('after')).toBe(box.read('before'));
    },
  );

  test('starts no process and leaves no variable', async () => {
    const box = new Sandbox();
    const script = `${SOURCE}\nnozeros 01; frombase 16 f; tobase 2 x; tobase 2 3; is_decimal 1; set`;
    const trace = ['-o', 'trace', '-e', 'trace=process', shell, box.write('script', script), ...FILES];
    const { stdout } = await box.run('strace', trace, { env: { _myshell_build_wait: undefined } });
    expect(stdout).toMatch(/^1\n15\n11\n/);
    expect(stdout).not.toMatch(/^_myshell_\w+=/m);
    expect(box.read('trace')).not.toMatch(/^(clone|v?fork)/m);
  });
});

// How import reads an rc file, with no shell started but to check a word's value.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expand } from '../../src/config/expand.js';
import { choose } from '../../src/inspect/import/choose.js';
import { onlyLoadIn, plainWord } from '../../src/inspect/import/commands.js';
import { withoutChange } from '../../src/inspect/import/rewind.js';
import { holdsSecret, isSecretVariable } from '../../src/inspect/import/secrets.js';
import { sourcedAt } from '../../src/inspect/import/split-files.js';
import { statementsIn, textOf } from '../../src/inspect/import/statements.js';

const seed = Number(process.env.SEED ?? 1);
const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((all) => all.join(''));

test('the statements of any text give that text back', () => {
  const block = '# >>> myshell >>>\nx\n# <<< myshell <<<\n';
  const text = joined(
    'a=1',
    '\n',
    '\r\n',
    '# c\n',
    '  ',
    'if x; then',
    'fi',
    'f() {',
    '}',
    "'",
    '<<E\n',
    ';',
    block,
  );
  fc.assert(
    fc.property(text, (code) => statementsIn(code, 'rc').map(textOf).join('') === code),
    { seed, numRuns: 2000 },
  );
});

test.each([
  ['# My editor\n', true],
  ['# Was: EDITOR=nano\n', true],
  ['# EDITOR=nano\n# nano is gone\n', true],
  ['# Examples\n# alias go-up="cd .."\n', false],
  ['  #export PAGER=less\n', false],
])('the comment %j moves with the line below it: %s', (comment, moves) => {
  expect(statementsIn(`${comment}export EDITOR=vim\n`, 'rc')[0].comment).toBe(moves ? comment : '');
});

test.each(['bash', 'zsh'])('a word that is taken for plain has the value that %s gives it', (shell) => {
  const word = joined(
    'a',
    '/',
    ':',
    '~',
    '$V',
    '${V}',
    '$',
    '"$V b"',
    '"\\$"',
    '"~"',
    "'$V'",
    '\\ ',
    '\\~',
    '$$',
    '=',
    '*',
    '[1]',
    '"${V:-x}"',
  );
  const words = fc.sample(word, { seed, numRuns: 1500 }).filter((one) => plainWord(one) !== undefined);
  const env = { HOME: '/home/u', V: 'v w' };
  const input = words.map((one) => `X=${one}; printf '%s\\n' "$X"\n`).join('');
  const printed = spawnSync(shell, ['-f'], { input, env: { ...env, PATH: '/usr/bin:/bin' } })
    .stdout.toString()
    .split('\n');
  expect(words.length).toBeGreaterThan(300);
  expect(words.map((one) => [one, expand(plainWord(one), env)])).toEqual(
    words.map((one, at) => [one, printed[at]]),
  );
});

test.each([
  ['[ -s "$D/a.sh" ] && \\. "$D/a.sh"  # loads it', { file: '"$D/a.sh"' }],
  ['if [[ -f ~/a && -r ~/a ]]; then\n  source ~/a\nfi', { file: '~/a' }],
  ['command -v z >/dev/null && eval "$(z init zsh)"', { command: 'z init zsh' }],
  ['\\. ~/.local/share/myshell/load/z.zsh 2>/dev/null || source <(z)', { command: 'z', adoptedAs: 'z' }],
  ['source ~/a && rehash', undefined],
  ['source ~/a --no-use', undefined],
  ['[[ $TERM != dumb ]] && source ~/a', undefined],
  ['[ -f ~/a ] || source ~/b', undefined],
])('%j loads only %j', (code, load) => expect(onlyLoadIn(code)).toEqual(load));

test('secrets are known by name or by value, and paths are none', () => {
  const secret = [
    ['NPM_TOKEN', 'abc'],
    ['PGPASSWORD', 'x y'],
    ['DATABASE_URL', 'postgres://me:hunter2@db/app'],
    ['ANYTHING', '0123456789abcdef0123456789abcdef'],
  ];
  const open = [
    ['PASSWORD_STORE_DIR', '~/.pass'],
    ['TOKENIZERS_PARALLELISM', 'false'],
    ['JAVA_HOME', '/nix/store/0123456789abcdfghijklmnpqrsvwxyz-jdk'],
    ['REPO', 'ssh://git@host/a'],
  ];
  expect([...secret, ...open].filter(([name, value]) => isSecretVariable(name, value))).toEqual(secret);
  expect(['mysql -u me -phunter2', 'mysql -u me -p', 'curl -u me:$PW x'].map(holdsSecret)).toEqual([
    true,
    false,
    false,
  ]);
});

describe('in a plain rc file', () => {
  const variable = (name, value = '1') => [`export ${name}=${value}`, { kind: 'variable', name, value }];
  const chosen = (...lines) => {
    const statements = lines.map((line, at) => {
      const [code, ...items] = [line].flat();
      return { file: 'rc', line: at + 1, code, items };
    });
    const { anchor, moved } = choose(statements, new Set(['HOME']));
    return { anchor, moved: moved.map(({ items }) => items[0].name).join(' ') };
  };

  test('the block goes above the first program that may need a variable', () =>
    expect(chosen(variable('A'), 'setopt x', 'tool', variable('B'))).toEqual({ anchor: 2, moved: 'A B' }));
  test('but not above the prompt', () =>
    expect(chosen(variable('A'), 'tool', 'PS1=x', variable('B'))).toEqual({ anchor: 4, moved: 'B' }));
  test('what scripts get too, above an early return, stays', () =>
    expect(chosen(variable('A'), '[[ $- == *i* ]] || return', variable('B')).moved).toBe('B'));
  test('what is made of a variable that stays, stays', () =>
    expect(chosen('A=$(tool)', variable('B', '$A/b'), variable('C', '$B'), variable('D')).moved).toBe('D'));
});

test('a change is taken back around later edits, but not through them', () => {
  const back = (text) => withoutChange(text, 'a\nold\nb\nc\nmoved\n', 'a\nnew\nb\nc\n');
  expect(back('a\nmine\nnew\nb\nc\nlast\n')).toBe('a\nmine\nold\nb\nc\nmoved\nlast\n');
  expect(back('a\nrenew\nb\nc\n')).toBeUndefined();
});

test.each([
  ['for f in ~/.{a,b}; do . "$f"; done', true],
  ['\\. ~/.local/share/myshell/load/loop.bash 2>/dev/null || for f in ~/.a; do . "$f"; done', true],
  ['[[ $- == *i* ]] && . ~/.a', true],
  ['for f in ~/.a; do [[ $OSTYPE == darwin* ]] && . "$f"; done', false],
  ['[[ -n $SSH_TTY ]] && . ~/.a', false],
])('the files that %s sources are followed: %s', (code, isFollowed) => {
  const sourcings = [1, 2].map((line) => ({ file: `/a${line}`, from: '/no-such-rc', line }));
  expect(sourcedAt({ file: '/no-such-rc', line: 1, code }, sourcings)).toEqual(isFollowed ? ['/a1'] : []);
});

import * as fs from 'node:fs';
import { withBlock } from '@myshell/lib/block';
import fc from 'fast-check';
import { mergeText } from '../src/merge/text.js';
import { synced } from './machine.js';

const CONFIG = '.config/myshell';
const BASE = 'one\ntwo\nthree\nfour\nfive\n';

/** Two homes, of which the second has pulled a conflict in .rc, and has an edit of .other. */
async function inConflict() {
  const [a, b] = await synced({ '.rc': BASE, '.other': '1' });
  await a.put({ '.rc': BASE.replace('one', 'theirs') }).push();
  b.config(`plugins: { dotfiles: { remote: ${b.remote} } }`, 'config_local.yaml');
  expect(await b.put({ '.rc': BASE.replace('one', 'mine'), '.other': 'edited' }).pull()).toEqual([
    'conflict .rc',
  ]);
  return [a, b];
}

test("edits to different parts merge, with the run bit, in any encoding, and around myshell's block", async () => {
  const block = withBlock('', { name: 'myshell', body: '. init' });
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const [a, b] = await synced({ '.bashrc': BASE, '.dos': latin1('\xe9\r\nb\r\nc') });
  fs.chmodSync(a.path('.dos'), 0o755);
  await a.put({ '.bashrc': `zero\n${BASE}six\n`, '.dos': latin1('\xe8\r\nb\r\nc') }).push();
  b.put({ '.bashrc': `one\n2\nthree\n${block}four\nfive\n`, '.dos': latin1('\xe9\r\nb\r\nC') });
  const before = b.files();
  expect(await b.status()).toEqual(['incoming .bashrc', 'incoming .dos']);
  expect(await b.pull()).toEqual(['merged .bashrc', 'merged .dos']);
  expect(b.read('.bashrc')).toBe(`zero\none\n2\nthree\n${block}four\nfive\nsix\n`);
  expect([fs.readFileSync(b.path('.dos'), 'latin1'), b.mode('.dos')]).toEqual(['\xe8\r\nb\r\nC', '755']);
  await b.undo();
  expect(b.files()).toEqual(before);
  await b.pull();
  expect(await b.push()).toEqual(['changed .bashrc', 'changed .dos']);
  expect(await a.pull()).toEqual(['updated .bashrc', 'updated .dos']);
});

test('a merge that no longer parses is a conflict, and so is one of binary files', async () => {
  const sides = {
    [`${CONFIG}/config.yaml`]: ['a: 1\nb: 1\n', 'env: {}\na: 1\nb: 1\n', 'a: 1\nb: 1\nenv: {}\n'],
    [`${CONFIG}/common`]: ['if x; then\na\n\nb\nfi\n', 'if x; then\n\nb\nfi\n', 'if x; then\na\n\nfi\n'],
    'x.json': [
      '{\n"a": 1,\n"b": 1,\n"c": 1\n}',
      '{\n"n": 1,\n"a": 1,\n"b": 1,\n"c": 1\n}',
      '{\n"a": 1,\n"b": 1,\n"n": 2,\n"c": 1\n}',
    ],
    'x.toml': ['[a]\n\n[b]\n', '[n]\n[a]\n\n[b]\n', '[a]\n\n[b]\n[n]\n'],
    binary: ['a\n\0\nc\n', 'A\n\0\nc\n', 'a\n\0\nC\n'],
  };
  const side = (index) =>
    Object.fromEntries(Object.entries(sides).map(([name, texts]) => [name, texts[index]]));
  const [a, b] = await synced(side(0));
  await a.put(side(1)).push();
  expect(await b.put(side(2)).pull()).toEqual(
    Object.keys(sides)
      .sort()
      .map((name) => `conflict ${name}`),
  );
  expect(b.lines.filter(({ reason }) => reason.includes('would not parse'))).toHaveLength(4);
  expect(b.files()).toEqual(side(2));
});

test("an unrelated edit ends no conflict, and one that takes in the remote's change does", async () => {
  const [a, b] = await inConflict();
  expect(await b.put({ '.rc': `${b.read('.rc')}unrelated\n` }).push()).toEqual([
    'changed .other',
    'conflict .rc',
  ]);
  expect(await a.pull()).toEqual(['updated .other']);
  expect(await b.put({ '.rc': `theirs\n${b.read('.rc')}` }).push()).toEqual(['changed .rc']);
});

test('the hints name a command for that file alone, which leaves the others as they are', async () => {
  const [a, b] = await inConflict();
  for (const verb of ['pullcfg', 'pushcfg']) {
    const { stderr, exitCode } = await b.myshell(verb, '--dry-run');
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('"myshell dotfiles resolve ~/.rc"')]);
    expect(stderr).not.toContain('--force');
  }
  await a.put({ '.other': 'theirs' }).push();
  expect(await b.resolve('.rc', 'theirs')).toEqual(['replaced .rc']);
  expect([b.read('.rc'), b.read('.other')]).toEqual([a.read('.rc'), 'edited']);
  await expect(b.resolve('.rc', 'mine')).rejects.toThrow('no conflict');
  await b.undo();
  expect(await b.resolve('.rc', 'mine')).toEqual(['resolved .rc']);
  expect(await b.status()).toEqual(['conflict .other', 'changed .rc']);
});

test('--mine overrules only what a pull has shown, and --merged takes no markers', async () => {
  const [a, b] = await inConflict();
  await a.put({ '.rc': 'newer\n' }).push();
  await expect(b.resolve('.rc', 'mine')).rejects.toThrow('changed again');
  await b.pull();
  expect(await b.put({ '.rc': '<<<<<<< mine\nx\n' }).resolve('.rc', 'merged')).toEqual(['conflict .rc']);
  expect(await b.put({ '.rc': 'x\n' }).resolve('.rc', 'merged')).toEqual(['resolved .rc']);
  expect(await b.push()).toContain('changed .rc');
});

test("with no flag, the editor or git's merge tool works on copies, and no marker reaches the file", async () => {
  const [, b] = await inConflict();
  const mine = b.read('.rc');
  b.program('half', 'cp "$1" ~/../seen; echo more >>"$1"');
  const half = await b.myshell('dotfiles', 'resolve', '.rc', { env: { EDITOR: 'half' } });
  expect(half).toMatchObject({ exitCode: 1, stdout: expect.stringContaining('still holds markers') });
  expect(b.read('../seen')).toMatch(
    /^<<<<<<< mine\nmine\n\|{7} last synced\none\n=======\ntheirs\n>>>>>>> theirs\ntwo\n/,
  );
  expect(b.read('.rc')).toBe(mine);

  b.program('heads', 'head -qn1 "$1" "$2" "$3" >"$4"');
  b.write(
    '.gitconfig',
    '[merge]\ntool = t\n[mergetool "t"]\ntrustExitCode\ncmd = heads $LOCAL $BASE $REMOTE $MERGED\n',
  );
  expect((await b.json('dotfiles', 'resolve', '.rc')).files).toMatchObject([{ state: 'resolved' }]);
  expect(b.read('.rc')).toBe('mine\none\ntheirs\n');
  expect(fs.readdirSync(`${b.places.dirs.state}/merging`)).toEqual([]);
  expect(await b.push()).toContain('changed .rc');
});

test('a merge keeps every line that either side added, and none that either removed', () => {
  const base = Array.from({ length: 12 }, (_, n) => `line ${n}\n`);
  const edits = fc.dictionary(fc.nat(11).map(String), fc.constantFrom('drop', 'change', 'add'), {
    maxKeys: 3,
  });
  const edited = (who, how) =>
    base.flatMap(
      (line, n) => ({ drop: [], change: [`${who} ${n}\n`], add: [line, `${who} ${n}\n`] })[how[n]] ?? [line],
    );
  let merges = 0;
  fc.assert(
    fc.property(edits, edits, (mine, others) => {
      const [ours, theirs] = [edited('ours', mine), edited('theirs', others)];
      const [o, b, t] = [ours, base, theirs].map((lines) => Buffer.from(lines.join('')));
      const merged = mergeText({ ours: o, base: b, theirs: t });
      if (!merged) return;
      merges++;
      const stays = (line) => !base.includes(line) || (ours.includes(line) && theirs.includes(line));
      expect(merged.toString().match(/.*\n/g).sort()).toEqual(
        [...new Set([...ours, ...theirs])].filter(stays).sort(),
      );
    }),
    { numRuns: 300 },
  );
  expect(merges).toBeGreaterThan(100);
});

import { machine, userInfo } from 'node:os';
import { join } from 'node:path';
import { render } from '../src/templates/liquid.js';
import { Machine, synced } from './machine.js';

const TEMPLATE = 'host = {{ host }}\n\n\nend\n';

async function withTemplate() {
  const [a, b] = await synced({ '.rc': 'plain' });
  expect(await a.put({ '.rc': TEMPLATE }).add('.rc', { template: true })).toEqual([
    'added .rc',
    'updated .rc',
  ]);
  expect(await a.push()).toEqual(['changed .rc']);
  expect(await b.pull()).toEqual(['added .rc', 'updated .rc']);
  return [a, b];
}

test('each host gets its own result, and tar puts the template in no live place', async () => {
  const [a, b] = await withTemplate();
  expect([a.files(), b.files()]).toEqual([
    { '.rc': 'host = here\n\n\nend\n' },
    { '.rc': 'host = there\n\n\nend\n' },
  ]);
  expect([await a.status(), await b.pull(), await b.push(), b.pushed]).toEqual([[], [], [], false]);
  const bare = a.peer();
  await bare.run('tar', ['xzf', join(a.remote, 'cfg.tar.gz')]);
  expect(bare.exists('.rc')).toBe(false);
  await b.undo();
  expect([b.files(), await b.pull()]).toEqual([{ '.rc': 'plain' }, ['added .rc', 'updated .rc']]);
});

test('an edit of the result is never pushed and never lost', async () => {
  const [a, b] = await withTemplate();
  expect(await b.put({ '.rc': 'host = there\n\n\nmine\n' }).push({ force: true })).toEqual(['edited .rc']);
  expect([b.pushed, await b.add('.rc', { template: true })]).toEqual([false, ['tracked .rc']]);
  await a.editTemplate('.rc', TEMPLATE.replace('host =', 'name =')).push();
  expect(await b.pull()).toEqual(['updated .rc', 'merged .rc']);
  await a.editTemplate('.rc', 'all new\n').push();
  expect(await b.pull()).toEqual(['updated .rc', 'conflict .rc']);
  expect(b.read('.rc')).toBe('name = there\n\n\nmine\n');
  expect([await b.resolve('.rc', 'theirs'), b.read('.rc')]).toEqual([['replaced .rc'], 'all new\n']);
  await b.restore('.rc', (await b.log('.rc')).find(({ action }) => action === 'replaced').id);
  expect(b.read('.rc')).toContain('mine');
  await b.restore('.rc');
  expect([b.read('.rc'), await b.put({ '.rc': null }).push(), b.pushed]).toEqual(['all new\n', [], false]);
});

test('edits of a template merge, and one that does not render leaves the result alone', async () => {
  const [a, b] = await withTemplate();
  await a.editTemplate('.rc', TEMPLATE.replace('end', '{{ mail }}')).push();
  expect(await b.editTemplate('.rc', `top\n${TEMPLATE}`).pull()).toEqual(['merged .rc', 'failed .rc']);
  expect([b.lines[1].reason, b.read('.rc')]).toEqual([
    'template: line 5: unknown name mail',
    'host = there\n\n\nend\n',
  ]);
  b.vars = { mail: 'b@x' };
  expect([await b.pull(), b.read('.rc')]).toEqual([['updated .rc'], 'top\nhost = there\n\n\nb@x\n']);
  expect(await b.editTemplate('.rc', '{% if').push()).toEqual(['held .rc']);
});

test('a template becomes a plain file again, or is forgotten', async () => {
  const [a, b] = await withTemplate();
  await a.add('.rc', { template: false });
  await a.push();
  expect([await a.stored(), await b.pull(), b.read('.rc')]).toEqual([
    ['.rc'],
    ['updated .rc'],
    a.read('.rc'),
  ]);
  await a.add('.rc', { template: true });
  await a.push();
  await b.pull();
  await a.forget('.rc');
  expect(await a.push()).toEqual(['forgotten .rc']);
  expect([await a.pull(), await b.pull()]).toEqual([[], ['obsolete .rc']]);
});

test('edit opens the template, and a pull renders with the names that it brings itself', async () => {
  const a = new Machine({
    files: { '.rc': '{{ os }} {{ arch }} {{ user }} {{ home }} {{ distro | size | at_most: 1 }}\n' },
  });
  a.config(`plugins: { dotfiles: { remote: ${a.remote}, vars: { mail: a@x } } }`);
  await a.add('.rc', { template: true });
  a.program('append', `echo '{{ mail }}' >>"$1"`);
  expect(await a.myshell('dotfiles', 'edit', '.rc', { env: { EDITOR: 'append' } })).toMatchObject({
    stdout: 'updated   ~/.rc',
    exitCode: 0,
  });
  await a.push();
  expect(a.warnings[0]).toContain('cannot read plugins.dotfiles.vars');
  const b = a.peer();
  expect((await b.myshell('pullcfg', a.remote)).exitCode).toBe(0);
  expect(b.read('.rc')).toBe(`${process.platform} ${machine()} ${userInfo().username} ${b.home} 1\na@x\n`);
});

test.each([
  ['{{ nope }}', 'unknown name nope'],
  ['{% if nope %}{% endif %}', 'unknown name nope'],
  ['{{ host | nope }}', 'undefined filter'],
  ['{{ host.constructor }}', 'unknown name'],
  ...['include', 'render', 'layout'].map((tag) => [`{% ${tag} "package.json" %}`, 'not found']),
  ['{% for n in (1..999999999) %}x{% endfor %}', 'limit'],
  ['\0', 'UTF-8 text'],
])('%j is refused', (text, reason) => {
  expect(() => render(Buffer.from(text), { host: 'h' })).toThrow(reason);
});

test('add refuses a template that does not render, and changes nothing', async () => {
  const a = new Machine({ files: { '.rc': '\n{{ nope }}', 'd/x': '' } });
  await expect(a.add('.rc', { template: true })).rejects.toThrow('line 2: unknown name nope');
  await expect(a.add('d', { template: true })).rejects.toThrow('no file');
  expect([await a.push(), a.read('.rc')]).toEqual([[], '\n{{ nope }}']);
});

import { Machine, synced } from './machine.js';

// Kills the process just before its Nth rename or deletion of a file of the home or the remote.
const KILLER = `import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
let left = Number(process.env.KILL_AT);
for (const name of ['renameSync', 'unlinkSync']) {
  const real = fs[name];
  fs[name] = (...paths) => {
    if (!/(routes|listing|settings)\\.json|\\/lock\\/|\\/history\\/|myshell-dotfiles-|\\/files\\/\\w{64}/.test(paths.at(-1)) && --left === 0) process.kill(process.pid, 'SIGKILL');
    return real(...paths);
  };
}
syncBuiltinESMExports();`;

const OLD = { 'd/changed': 'old', 'd/dropped': 'old' };
const NEW = { 'd/changed': 'new', 'd/sub/added': 'new' };

async function behind() {
  const [a, b] = await synced(OLD);
  await a.put({ 'd/dropped': null, ...NEW }).push();
  return [a, b];
}

/** Gives whether the command was killed. */
async function killedAt(step, box, ...args) {
  box.config(`plugins: { dotfiles: { remote: ${box.remote} } }`, 'config_local.yaml');
  const env = {
    KILL_AT: String(step),
    NODE_OPTIONS: `--import=${box.write('../killer.mjs', KILLER)}`,
    TMPDIR: box.root,
  };
  const { signal, exitCode, stderr } = await box.myshell(...args, { env });
  if (!signal) expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: '' });
  return Boolean(signal);
}

function expectWhole(box) {
  for (const [name, content] of Object.entries(box.files('d')))
    if (!name.endsWith('.tmp')) expect([OLD[name], NEW[name]]).toContain(content);
}

test('a pull that is killed at any step leaves each file whole, and the next finishes it', async () => {
  let step = 1;
  for (let killed = true; killed; step++) {
    const [a, b] = await behind();
    killed = await killedAt(step, b, 'pullcfg', '--yes');
    expectWhole(b);
    // What the killed pull installed must not count as an edit of this host's.
    await a.put({ 'd/changed': 'newer' }).push();
    await b.pull({ yes: true });
    expect(b.files('d')).toEqual({ ...NEW, 'd/changed': 'newer' });
  }
  expect(step).toBeGreaterThan(8);
}, 240_000);

test('an undo that is killed is finished by the next, which takes back no more', async () => {
  for (const step of [3, 4, 5]) {
    const [, b] = await behind();
    await b.pull();
    expect(await killedAt(step, b, 'dotfiles', 'undo')).toBe(true);
    expectWhole(b);
    await b.undo();
    expect(b.files('d')).toEqual(OLD);
    expect(await b.pull()).toEqual(expect.arrayContaining(['updated d/changed', 'added d/sub/added']));
  }
});

test('a push that is killed once the remote is replaced is finished by the next', async () => {
  const [a] = await synced(OLD);
  a.put({ 'd/dropped': null, ...NEW });
  expect(await killedAt(2, a, 'pushcfg')).toBe(true);
  expect(await a.push()).toEqual([]);
  const b = new Machine({ remote: a.remote });
  await b.pull();
  expect(b.files()).toEqual(NEW);
});

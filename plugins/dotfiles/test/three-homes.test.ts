import fc from 'fast-check';
import { synced } from './machine.js';

const NAMES = ['.rc', 'd/a', 'd/b', 'd/sub/c'];
const home = fc.nat(2);
const rarely = fc.nat(3).map((n) => n === 0);
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ verb: fc.constant('edit'), home, name: fc.constantFrom(...NAMES) }) },
  { weight: 1, arbitrary: fc.record({ verb: fc.constant('delete'), home, name: fc.constantFrom(...NAMES) }) },
  { weight: 4, arbitrary: fc.record({ verb: fc.constant('push'), home, force: rarely }) },
  { weight: 5, arbitrary: fc.record({ verb: fc.constant('pull'), home, force: rarely, yes: fc.boolean() }) },
);

async function play(actions) {
  const [a, b] = await synced({ '.rc': 'first .rc', 'd/a': 'first d/a' });
  const homes = [a, b, a.peer({ '.rc': 'was here' })];
  const published = new Set(Object.values(a.files()));
  const replaced = [];

  for (const [turn, { verb, home, name, force, yes }] of actions.entries()) {
    const box = homes[home];
    const before = box.files();
    if (verb === 'edit' || verb === 'delete') box.put({ [name]: verb === 'edit' ? `edit ${turn}` : null });
    else if (verb === 'push') {
      const lines = await box
        .push({ force })
        .catch((error) => (expect(error.message).toMatch('moved on'), []));
      for (const line of lines) if (/^(new|changed) /.test(line)) published.add(before[line.split(' ')[1]]);
      expect(box.files()).toEqual(before);
    } else {
      await box.pull({ force, yes });
      const after = box.files();
      for (const [name, content] of Object.entries(before)) {
        if (after[name] === content) continue;
        // Unforced, a pull takes nothing that never left this host.
        if (!force) expect([...published]).toContain(content);
        replaced.push([box.lines.findLast(({ path }) => path === box.path(name)).backup, content]);
      }
      if (JSON.stringify(after) === JSON.stringify(before)) continue;
      await box.undo();
      expect(box.files()).toEqual(before);
      await box.pull({ force, yes });
      expect(box.files()).toEqual(after);
    }
  }
  for (const [backup, content] of replaced) expect(a.read(backup)).toBe(content);

  for (const box of homes) {
    await box.pull({ force: true, yes: true });
    await box.push();
  }
  for (const box of homes) await box.pull({ yes: true });
  for (const name of await a.stored()) expect(new Set(homes.map((box) => box.read(name))).size).toBe(1);
}

test('after any edits, pushes and pulls on three homes, every version that a pull replaced can be had back', async () => {
  const actions = fc.array(action, { minLength: 15, maxLength: 40, size: 'max' });
  await fc.assert(fc.asyncProperty(actions, play), { numRuns: Number(process.env.RUNS ?? 12) });
}, 300_000);

import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { synced } from './machine.js';

const HOSTS = ['here', 'work-1', 'work-2'];
const NAMES = ['.rc', 'd/a', 'd/b', 'd/sub/c'];
const FORMS = [{ for: 'work-*' }, { template: true }, { encrypt: true }];
const BASE = 'top\n\n\nmiddle\n\n\nend\n';

const [home, name] = [fc.nat(2), fc.constantFrom(...NAMES)];
const rarely = fc.nat(3).map((n) => n === 0);
const doing = (weight, verb, more) => ({
  weight,
  arbitrary: fc.record({ verb: fc.constant(verb), home, ...more }),
});
const action = fc.oneof(
  doing(6, 'edit', { name, line: fc.constantFrom(0, 3, 6), ofResult: rarely }),
  doing(1, 'delete', { name }),
  doing(2, 'add', { name, form: fc.constantFrom(...FORMS) }),
  doing(1, 'restore', { name }),
  doing(2, 'resolve', { choice: fc.constantFrom('mine', 'theirs') }),
  doing(6, 'push', { force: rarely }),
  doing(7, 'pull', { force: rarely, yes: fc.boolean() }),
);

const templateOf = (box, name) => join(box.places.dirs.state, 'templates', name);
const refusing = (pattern) => (error) => (expect(error.message).toMatch(pattern), []);

/** The text of every version that a host's log lists. */
async function history(box) {
  const contents = join(box.places.dirs.state, 'history/contents');
  return (await box.log()).map(({ version }) => box.read(join(contents, version.split(':')[1])));
}

async function play(actions) {
  const [first] = await synced({ '.rc': BASE, 'd/a': BASE }, { passphrase: 'p' });
  const peer = (host, files) => first.peer(files, { host, passphrase: 'p' });
  const homes = [first, peer(HOSTS[1], {}), peer(HOSTS[2], { '.rc': 'was here' })];
  await homes[1].pull();
  /** What each host has pushed, or has had replaced. */
  const owed = homes.map(() => new Set());
  const published = new Set([BASE]);

  for (const [turn, { verb, home, name, line, ofResult, form, choice, force, yes }] of actions.entries()) {
    const box = homes[home];
    const before = box.files();
    const source = (name) => (box.exists(templateOf(box, name)) ? templateOf(box, name) : box.path(name));
    if (verb === 'edit') {
      const file = ofResult ? box.path(name) : source(name);
      const lines = (box.exists(file) ? box.read(file) : BASE).split('\n');
      box.write(file, Object.assign(lines, { [line]: `edit ${turn}` }).join('\n'));
    } else if (verb === 'delete') box.put({ [name]: null });
    else if (verb === 'add') await box.add(name, form).catch(refusing(/does not exist|already/));
    else if (verb === 'push') {
      const lines = await box.push({ force }).catch(refusing('moved on'));
      for (const [index, each] of lines.entries()) {
        const isForOthers = home === 0 && box.lines[index].reason?.includes('for ');
        if (!/^(new|changed) /.test(each) || isForOthers) continue;
        for (const set of [published, owed[home]]) set.add(box.read(source(each.split(' ')[1])));
      }
      expect(box.files()).toEqual(before);
    } else {
      const conflict = verb === 'resolve' && (await box.status()).find((each) => each.startsWith('conflict'));
      if (conflict) await box.resolve(conflict.split(' ')[1], choice).catch(refusing('changed again'));
      if (verb === 'restore') await box.restore(name).catch(refusing('No version'));
      const told = verb === 'pull' ? await box.pull({ force, yes }) : [];
      const after = box.files();
      for (const [name, content] of Object.entries(before)) {
        if (after[name] === content) continue;
        owed[home].add(content);
        expect(after[name] ?? '').not.toContain('<<<<<<<');
        if (verb !== 'pull' || force) continue;
        // Unforced, a pull takes no line that never left this host.
        const lost =
          content.match(/edit \d+$|was here/gm)?.filter((edit) => !after[name]?.includes(edit)) ?? [];
        const known = [
          ...published,
          ...(await Promise.all(homes.map(history))).flat().filter((text) => text !== content),
        ];
        if (!told.includes(`updated ${name}`) || !box.exists(templateOf(box, name)))
          for (const edit of lost) expect(known.join('\n')).toContain(edit);
      }
      if (verb !== 'pull' || JSON.stringify(after) === JSON.stringify(before)) continue;
      await box.undo();
      expect(box.files()).toEqual(before);
      await box.pull({ force, yes });
      expect(box.files()).toEqual(after);
    }
  }
  for (const [index, box] of homes.entries())
    expect(await history(box)).toEqual(expect.arrayContaining([...owed[index]]));

  for (const box of homes) {
    await box.pull({ force: true, yes: true });
    await box.push();
  }
  // Each home ends as a new host of its name starts, once the edits of its results are dropped.
  for (const [index, box] of homes.entries()) {
    await box.pull({ force: true, yes: true });
    for (const name of NAMES)
      if (fs.existsSync(templateOf(box, name)))
        await box.resolve(name, 'theirs').catch(refusing('no conflict'));
    const fresh = peer(HOSTS[index], {});
    await fresh.pull();
    expect(box.files()).toMatchObject(fresh.files());
  }
}

test('whatever three homes do, no version that was synced or replaced is lost, and they converge', async () => {
  const actions = fc.array(action, { minLength: 15, maxLength: 40, size: 'max' });
  await fc.assert(fc.asyncProperty(actions, play), { numRuns: Number(process.env.RUNS ?? 12) });
}, 900_000);

// Runs every plugin of oh-my-zsh through record and replay, against loading it by hand: once as an adopted
// line, and once as a module. Plugins reach for the network and start agents, so it runs only in namespaces:
//   MYSHELL_THIRD_PARTY=DIR unshare -npf --mount-proc npm run bench -- oh-my-zsh
// PLUGINS is a pattern that picks some.
import * as fs from 'node:fs';
import { networkInterfaces } from 'node:os';
import { figure } from '@myshell/test/measure';
import { testIf } from '@myshell/test/needs';
import { hasThirdParty, install } from '@myshell/test/reference';
import { Sandbox } from '@myshell/test/sandbox';
import { loadConfig } from '../../src/config/load.js';
import { differences, traitsOf } from '../../src/inspect/adopt/compare.js';
import { answerRequests } from '../../src/inspect/adopt/requests.js';
import { probe } from '../../src/inspect/profile/probe.js';
import { asPrelude, listsCode, recordModules, SYSTEM_PATH } from '../../src/modules/all.js';
import { loaderPath, readIndex, writeLoader } from '../../src/modules/in-place/loaders.js';

const isCutOff = Object.keys(networkInterfaces()).every((name) => name === 'lo');
const QUEUE = 'compdef() { queued+=("$*") }; compinit() { : }; unsetopt global_rcs';
const LIBRARY = `ZSH=~/omz ZSH_CACHE_DIR=~/cache ZSH_CUSTOM=~/omz/custom SHORT_HOST=host
for file in $ZSH/lib/*.zsh; do . $file; done`;

async function traitsAfter(box, rc, plan = {}) {
  if (!box.exists('.zshrc') || box.read('.zshrc') !== rc) box.write('.zshrc', rc);
  const seen = await probe({ shell: 'zsh', env: box.env }, { snapshot: true, ...plan });
  // One snapshot stands for both, since no prompt is drawn.
  const traits = traitsOf({ ...seen, last: seen.snapshot }, [], (text) => text.replaceAll(seen.folder, ''));
  return { traits, isReplayed: seen.snapshot.has('variable REPLAYED') };
}

/** What differs between two starts by hand, such as a cache that the first has filled, does not count. */
async function verdict(replayed, byHand, again, ignored = /^variable REPLAYED/) {
  const against = ({ traits }) =>
    differences(traits, replayed.traits).filter(({ trait }) => !ignored.test(trait));
  const found = against(byHand).length > 0 ? against(await again()) : [];
  return found.length > 0
    ? [
        'wrong',
        found
          .map(({ trait, before, after }) => `${trait} (${before?.slice(0, 60)} / ${after?.slice(0, 60)})`)
          .slice(0, 6)
          .join(', '),
      ]
    : ['equal'];
}

async function adopted(box, name) {
  const loader = { folder: box.path('myshell/load'), name, shell: 'zsh' };
  const source = `source $ZSH/plugins/${name}/${name}.plugin.zsh`;
  const rc = `${LIBRARY}\nfpath=($ZSH/plugins/${name} $fpath)\n\\. ${loaderPath(loader)} 2>/dev/null || ${source}\n[[ -z $_myshell_replayed ]] || REPLAYED=1\n`;
  writeLoader(loader);
  const byHand = await traitsAfter(box, rc, { requests: box.path('requests') });
  await answerRequests(box.path('requests'), { loaders: loader.folder });
  const { refusal } = readIndex(loader).variants[0];
  if (refusal) return ['refused', refusal];
  const replayed = await traitsAfter(box, rc);
  if (!replayed.isReplayed) return ['refused', 'its conditions did not hold at the next start'];
  return verdict(replayed, byHand, () => traitsAfter(box, rc.replace(/\\\. .* \|\| source/, 'source')));
}

async function asModule(box, name) {
  box.config(`modules: [{ file: ~/omz/plugins/${name}, shells: [zsh] }]`);
  const [recording] = (await recordModules(loadConfig())).zsh;
  if (recording.load !== 'lazy') return ['refused', recording.why];
  const byHand = () => traitsAfter(box, `. ${recording.script} &>/dev/null`);
  const rc = [
    listsCode('zsh'),
    'unsetopt aliases',
    asPrelude(recording),
    ...recording.replay.completions,
    'setopt aliases',
  ];
  // The init queues completions in its own way, and lets zsh's own functions wait for their first call.
  const ignored = /^(variable (queued|_comps)|the body of )/;
  return verdict(await traitsAfter(box, rc.join('\n')), await byHand(), byHand, ignored);
}

testIf(hasThirdParty('ohmyzsh') && isCutOff, 'MYSHELL_THIRD_PARTY, and no network').each([
  ['adopted', adopted],
  ['as modules', asModule],
])(
  "oh-my-zsh's plugins, %s",
  async (way, tryPlugin) => {
    const box = new Sandbox({ env: { SHELL: '/bin/zsh' } });
    // By hand, a plugin must find the programs that it finds in a recording.
    box.env.PATH = SYSTEM_PATH.filter((dir) => fs.existsSync(dir)).join(':');
    install(box, 'ohmyzsh', 'omz');
    box.write('.zshenv', QUEUE);
    for (const folder of ['requests', 'cache/completions'])
      fs.mkdirSync(box.path(folder), { recursive: true });
    process.env = { ...box.env, PLUGINS: process.env.PLUGINS };
    const names = fs
      .readdirSync(box.path('omz/plugins'))
      .filter((name) => box.exists(`omz/plugins/${name}/${name}.plugin.zsh`));
    const counts = { equal: 0, refused: 0, wrong: 0 };
    for (const name of names.filter((one) => new RegExp(process.env.PLUGINS ?? '').test(one))) {
      const [outcome, why] = await tryPlugin(box, name).catch((error) => [
        'refused',
        `by hand: ${error.message}`,
      ]);
      counts[outcome]++;
      if (why) process.stdout.write(`  ${name} is ${outcome}: ${why}\n`);
    }
    for (const [outcome, count] of Object.entries(counts))
      figure(`oh-my-zsh's plugins, ${way}: ${outcome}`, count, outcome === 'wrong' ? { target: 0 } : {});
    expect(counts.wrong).toBe(0);
  },
  3_600_000,
);

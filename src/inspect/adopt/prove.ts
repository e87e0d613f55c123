// Proves a set of changes to the rc file, the files that it sources and the config, all on copies.
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { loadConfig } from '../../config/load.js';
import { configDir, dataDir } from '../../config/paths.js';
import { CLI } from '../../init/launchers.js';
import { writeAtomic } from '../../lib/atomic.js';
import { encodeName } from '../../lib/bytes.js';
import { unlessMissing } from '../../lib/errors.js';
import { runGroup, withScratchFolder } from '../../lib/process-group.js';
import { quote } from '../../lib/quote.js';
import { readRecordings } from '../../modules/all.js';
import { lastWords } from '../../modules/clean-shell.js';
import type { Recording } from '../../modules/recording.js';
import { Failure } from '../../sdk/errors.js';
import type { Measured } from '../profile/measure.js';
import type { Rewrite } from './changes.js';
import type { Difference } from './compare.js';
import { writeCopies } from './copies.js';
import { Baseline, behaviourOf } from './behaviour.js';

// What a build makes anew. The rest of the data dir, such as checkouts and plugins, is only read.
const BUILT = /^(hosts|load|runtime|init\..*|routes\.json|\..*)$/;
const INIT = /(?:"[^"\n]*|'[^'\n]*|[^\s"';]*)\/myshell\/init\.(bash|zsh)\b["']?(?=[\s;]|$)/g;

export interface ProofOptions {
  report?: (progress: string) => void;
  signal?: AbortSignal;
}

/** How the shell would differ after the changes. Nothing of the user's is written. */
export function proveChanges(
  measured: Measured,
  rewrites: Rewrite[],
  { report, signal }: ProofOptions = {},
): Promise<Difference[]> {
  return withScratchFolder('myshell-proof-', async (folder) => {
    const { shell } = measured;
    const baseline = new Baseline({
      subject: measured,
      folder,
      recordings: readRecordings(loadConfig())[shell],
    });
    report?.('starting the shell as it is');
    await baseline.observe();

    report?.('building on copies');
    const [config, data] = [join(folder, 'config'), join(folder, 'data/myshell')];
    const isConfig = ({ path }: Rewrite): boolean => path.startsWith(`${configDir()}/`);
    copyConfig(config, rewrites.filter(isConfig));
    const recordings = await buildIn(config, data, shell, signal);

    report?.('starting the changed shell');
    const toScratch = (text: string): string =>
      text.replace(INIT, (_word, name: string) => quote(join(data, `init.${name}`)));
    const copies = writeCopies(
      measured,
      rewrites.filter((one) => !isConfig(one)),
      join(folder, 'copies'),
      toScratch,
    );
    // Not exported, and no rebuild: nothing may build the user's own init from the copy of the config.
    const first = `${copies.first}\nunset MYSHELL_CONFIG_DIR; MYSHELL_CONFIG_DIR=${quote(config)} _myshell_tried=new`;
    const masks: [string, string][] = [...copies.originals, [config, configDir()], [data, dataDir()]];
    const changed = await behaviourOf({
      subject: measured,
      folder,
      recordings,
      copy: { ...copies, first },
      masks,
    });
    return baseline.differencesFrom(changed);
  });
}

function copyConfig(copy: string, rewrites: Rewrite[]): void {
  mkdirSync(copy);
  const filter = (path: string): boolean => basename(path) !== '.git' && existsSync(path);
  if (existsSync(configDir())) cpSync(configDir(), copy, { recursive: true, dereference: true, filter });
  for (const { path, after } of rewrites)
    writeAtomic(join(copy, relative(configDir(), path)), encodeName(after), { durable: false });
}

async function buildIn(
  config: string,
  data: string,
  shell: Measured['shell'],
  signal?: AbortSignal,
): Promise<Recording[]> {
  mkdirSync(data, { recursive: true });
  for (const name of unlessMissing(() => readdirSync(dataDir())) ?? [])
    if (!BUILT.test(name)) symlinkSync(join(dataDir(), name), join(data, name));
  const scratch = { MYSHELL_CONFIG_DIR: config, XDG_DATA_HOME: join(data, '..') };
  const { exitCode, stderr } = await runGroup(process.execPath, [CLI, 'build'], {
    env: { ...process.env, ...scratch },
    signal,
  });
  if (exitCode !== 0) throw new Failure(`The changed config does not build${lastWords(stderr) || '.'}`);
  const usual = process.env;
  try {
    process.env = { ...usual, ...scratch };
    return readRecordings(loadConfig())[shell];
  } finally {
    process.env = usual;
  }
}

// A loader replays one module from the middle of an rc file, with or without the init. It fails where
// it is missing or stale, and the rc file then runs the line that the module was adopted from.
import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { dataDir, machineDir, type Shell, SHELLS } from '../config/paths.js';
import { writeAtomic } from '../lib/atomic.js';
import { digest } from '../lib/digest.js';
import { unlessMissing } from '../lib/errors.js';
import { quote } from '../lib/quote.js';
import type { Sighting } from '../lib/watch.js';
import { emitLoader } from './emit/loader.js';
import { Target } from './emit/target.js';
import type { Plan } from './plan.js';
import { writeStamps } from './stamps.js';

/** What an rc file sources. It leads to the loader of the host that it runs on. */
export function loaderFile(module: string, shell: Shell): string {
  return join(dataDir(), 'load', `${module}.${shell}`);
}

export function writeLoaders({ modules, sources }: Plan): void {
  const dir = join(machineDir(), 'load');
  const written = SHELLS.flatMap((shell) =>
    modules[shell].flatMap((recording) => {
      if (!('rc' in recording)) return [];
      const name = `${recording.name}.${shell}`;
      const stamps = stampsFor(recording.watch, dir);
      const target = new Target(sources, shell);
      const slots = { MACHINES: quote(join(dataDir(), 'hosts')), LOADER: quote(`load/${name}`) };
      writeAtomic(join(dir, name), emitLoader(recording, target, stamps));
      writeAtomic(loaderFile(recording.name, shell), target.unaliased(target.code('find-loader', slots)));
      return [name, basename(stamps)];
    }),
  );
  for (const name of unlessMissing(() => fs.readdirSync(dir)) ?? []) {
    // What begins with a dot is another build's, half made.
    if (!written.includes(name) && !name.startsWith('.'))
      fs.rmSync(join(dir, name), { recursive: true, force: true });
  }
}

function stampsFor(watch: Sighting[], parent: string): string {
  const dir = join(parent, digest(JSON.stringify(watch)).slice(0, 16));
  if (fs.existsSync(dir)) return dir;
  const made = join(parent, `.${process.pid}`);
  fs.mkdirSync(parent, { recursive: true });
  fs.rmSync(made, { recursive: true, force: true });
  writeStamps({ dir, exact: watch.filter(({ modified }) => modified), missing: [], loose: [] }, made);
  try {
    fs.renameSync(made, dir);
  } catch {
    // Another build has made the same ones.
    fs.rmSync(made, { recursive: true });
  }
  return dir;
}

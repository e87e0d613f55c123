// The functions that modules bring.
import type { Shell } from '../config/paths.js';
import { readCode } from '../modules/framework.js';
import type { Lazy, Recording } from '../modules/recording.js';
import type { ShellFunction } from './shell-function.js';

/** The last module first, since that one has a name that two define. */
export function moduleFunctions(recordings: Recording[], shell: Shell): ShellFunction[] {
  return recordings
    .flatMap((recording, index): ShellFunction[] => {
      const base = { from: `module ${recording.name}`, summary: '', shells: [shell], module: recording.name };
      if (recording.load === 'eager')
        return recording.functions.map((name) => ({ ...base, name, kind: 'eager' }));
      if (recording.load !== 'lazy') return [];
      const stubs = stubsOf(recording, recordings.slice(index + 1));
      const functions = new Map(recording.functions.map((name) => [name, '']));
      const file = { path: recording.bodies, shells: [shell], functions, completes: false };
      const unit = {
        file,
        libraries: [],
        unstubbed: recording.functions.filter((name) => !stubs.includes(name)),
      };
      return stubs.map((name) => ({ ...base, name, kind: 'lazy', unit, rc: Boolean(recording.rc) }));
    })
    .reverse();
}

// A known module has few functions worth a stub, but whatever else is called from outside needs one too.
function stubsOf({ functions, stubs, replay }: Lazy, later: Recording[]): string[] {
  if (!stubs) return functions;
  const laterCode = later.flatMap((one) =>
    one.load === 'lazy' ? [one.bodies] : one.load === 'eager' ? [one.script] : [],
  );
  const mentioned = [JSON.stringify(replay), ...laterCode.map(readCode)].join('\n').match(/[\w-]+/g) ?? [];
  const wanted = new Set([...stubs, ...mentioned]);
  return functions.filter((name) => wanted.has(name));
}

// Two plugins may want one name, or one function.
import { Failure } from '../../sdk/errors.js';
import { compareVersions } from '../catalogue.js';
import { coreCommands, firstWords } from '../commands.js';
import { functionsOf } from '../functions.js';
import type { Candidate } from '../install/package.js';
import { Situation } from './situation.js';

/** Settings and data go by a plugin's name, so another package must not slip in under it. */
export function assertNameIsFree({ name, packageName }: Candidate, situation: Situation): void {
  const bundled = situation.bundled(name);
  const holder = bundled?.packageName ?? situation.declaration(name)?.locked?.package;
  if (holder === undefined || holder === packageName) return;
  const remedy = bundled ? 'which is bundled' : 'so uninstall that first';
  throw new Failure(`${packageName} would be called ${name}. That is the name of ${holder}, ${remedy}.`);
}

/** For a plugin that is fetched by the config's entry `name`. */
export function assertIsNamed(name: string, candidate: Candidate): void {
  if (candidate.name === name) return;
  throw new Failure(`Its source holds the plugin ${candidate.name}. Give the entry in the config that name.`);
}

/** What keeps a plugin that was just installed from being what a call reaches. */
export function shadows(name: string, version: string): string[] {
  const { plugins } = new Situation();
  const own = plugins.find((one) => one.name === name);
  if (!own) return [];
  if (own.origin === 'bundled' && compareVersions(own.version, version) > 0) {
    return [`The bundled ${own.version} is newer, so that stays in use.`];
  }
  const notes = firstWords(coreCommands())
    .filter((word) => own.words.includes(word))
    .map((word) => `"myshell ${word}" stays myshell's own command.`);
  const functions = functionsOf(own);
  for (const other of plugins.filter((one) => one !== own && one.state !== 'off')) {
    const winner = plugins.indexOf(other) < plugins.indexOf(own) ? other : own;
    const shared = functionsOf(other).filter((one) => functions.includes(one));
    notes.push(
      ...shared.map(
        (one) => `The plugin ${other.name} has a function ${one} too. That of ${winner.name} is used.`,
      ),
    );
  }
  return notes;
}

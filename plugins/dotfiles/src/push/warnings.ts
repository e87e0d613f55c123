// What a push means for hosts that still run release 1.0, and for secrets that travelled in clear text.
import { readFileSync } from 'node:fs';
import { tildify } from '@myshell/lib/home';
import { decodeText } from '@myshell/lib/read';
import { isInStore, parseStored } from '../forms/stored.js';
import type { View } from '../forms/view.js';
import { CONFIG, liveName } from '../names.js';
import type { Sync } from '../sync.js';
import type { Cargo } from './cargo.js';
import type { PushPlan } from './plan.js';

const CONFIG_FILES = ['yaml', 'yml', 'json'].map((ending) => `${CONFIG}/config.${ending}`);
const UPGRADE = 'Upgrade myshell on the other hosts first, before they pull.';

export async function warningsFor(
  sync: Sync,
  view: View,
  { decisions }: PushPlan,
  { rules }: Cargo,
): Promise<string[]> {
  const { places } = sync;
  const warnings = [];
  for (const { name } of decisions.filter(({ take }) => take === 'ours')) {
    const path = places.pathOf(liveName(name));
    const stored = view.files.get(name)?.stored;
    if (stored && view.layout.formOf(name).secret && !parseStored(stored).form.secret)
      warnings.push(clearCopiesRemain(path));
    if (!CONFIG_FILES.includes(name)) continue;
    const keys = (await import('./new-keys.js')).newKeysIn(decodeText(readFileSync(path)));
    if (keys.length > 0)
      warnings.push(`myshell 1.0 cannot read ${keys.join(', ')} in ${tildify(path)}. ${UPGRADE}`);
  }
  if ([...rules.keys()].some(isInStore) && ![...view.remoteRules.keys()].some(isInStore))
    warnings.push(`myshell 1.0 refuses a remote with templates, secrets or files for some hosts. ${UPGRADE}`);
  return warnings;
}

export function clearCopiesRemain(path: string): string {
  return (
    `${tildify(path)} was pushed in clear text before. Those copies remain: on other hosts, in backups, ` +
    "and in a git remote's history. Change the secret if that matters."
  );
}

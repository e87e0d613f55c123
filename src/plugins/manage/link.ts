import { changeConfig } from '../../config/change.js';
import { tildify } from '../../lib/home.js';
import { applyEdits } from '../install/commit.js';
import { examine, refusal } from '../install/package.js';
import { verify } from '../install/verify.js';
import { EntryEdits } from './edits.js';
import { assertNameIsFree, shadows } from './names.js';
import type { PluginResult } from './result.js';
import { Situation } from './situation.js';

/** Has this host run a plugin from where it is being written. */
export async function link(root: string, signal: AbortSignal): Promise<PluginResult> {
  const candidate = examine(root, root);
  const { name, version } = candidate;
  assertNameIsFree(candidate, new Situation());
  await verify(root, candidate, signal).catch((error: unknown) => {
    throw refusal(root, root, error);
  });
  const situation = new Situation();
  const edits = new EntryEdits(situation.config, name).set('local', 'from', `link:${tildify(root)}`);
  edits.enable(true, true, !situation.bundled(name)?.optional);
  await changeConfig((draft) => applyEdits(draft, edits));
  return { name, action: 'linked', version, notes: shadows(name, version) };
}

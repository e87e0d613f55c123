import { changeConfig } from '../../config/change.js';
import { namesSource } from '../declared.js';
import { applyEdits } from '../install/commit.js';
import { remove } from '../store.js';
import { EntryEdits } from './edits.js';
import type { PluginResult } from './result.js';
import { Situation } from './situation.js';

/** With `local`, what the shared config names is only switched off here. */
export async function uninstall(name: string, local: boolean, trash: string): Promise<PluginResult> {
  const situation = new Situation();
  const { config } = situation;
  const bundled = situation.bundled(name);
  const declared = situation.declaration(name);
  const isShared = namesSource(config, 'shared', name);
  const isLink = declared?.source?.kind === 'link';
  const keepsShared = local || (isLink && declared.local);

  const edits = new EntryEdits(config, name).forget('local');
  if (!keepsShared) edits.forget('shared');
  const remains = bundled !== undefined || (keepsShared && isShared);
  if (!remains) edits.set('local', 'enabled', undefined);
  if (!remains && !keepsShared) edits.set('shared', 'enabled', undefined);
  // Without its link, a plugin is what it was before.
  if (remains && !isLink) edits.enable(false, local, !bundled?.optional);

  // The config goes first: whatever a kill leaves after that is unused, and `sync` clears it.
  await changeConfig((draft) => {
    applyEdits(draft, edits);
    draft.pin('plugins', { [name]: undefined }, { local: true });
    if (!keepsShared) draft.pin('plugins', { [name]: undefined });
  });
  if (!(isLink && remains)) remove(name, trash);
  return { name, action: isLink ? 'unlinked' : remains ? 'off' : 'removed' };
}

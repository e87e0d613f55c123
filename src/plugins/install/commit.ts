// The one step that changes what the user has. The link moves last, so the old copy works until then.
import * as v from 'valibot';
import { type Edit, editedLayer, editLayer } from '../../config/edit.js';
import { readLock, updateLock } from '../../config/lock.js';
import { activate, keep, prune } from '../store.js';
import type { Assembled } from './assemble.js';

/** Changes to the two config files. */
export interface Edits {
  config?: Edit[];
  config_local?: Edit[];
}

const LAYERS = ['config', 'config_local'] as const;

export function applyEdits(edits: Edits): void {
  const touched = LAYERS.filter((layer) => edits[layer]?.length);
  // Neither file is written unless both can take their edits.
  for (const layer of touched) editedLayer(layer, edits[layer] ?? []);
  for (const layer of touched) editLayer(layer, edits[layer] ?? []);
}

export async function commit(
  name: string,
  { copy, locked }: Assembled,
  local: boolean,
  edits: Edits,
  trash: string,
): Promise<void> {
  const before = readLock('plugins', v.looseObject({}), { local }).get(name);
  try {
    keep(name, locked, copy, trash);
    await updateLock('plugins', { [name]: locked }, { local });
    applyEdits(edits);
    activate(name, locked);
  } catch (error) {
    await updateLock('plugins', { [name]: before }, { local });
    throw error;
  } finally {
    prune(name, trash);
  }
}

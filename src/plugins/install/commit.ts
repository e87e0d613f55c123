// The one step that changes what the user has. The link moves last, so the old copy works until then.
import { changeConfig } from '../../config/change.js';
import type { Draft } from '../../config/draft.js';
import type { Edit } from '../../config/edit.js';
import { type LayerName, LAYERS } from '../../config/layer.js';
import { activate, keep, prune } from '../store.js';
import type { Assembled } from './assemble.js';

/** Changes to the two config files. */
export type Edits = Partial<Record<LayerName, Edit[]>>;

export function applyEdits(draft: Draft, edits: Edits): void {
  for (const layer of LAYERS) if (edits[layer]?.length) draft.edit(layer, edits[layer]);
}

export async function commit(
  name: string,
  { copy, locked }: Assembled,
  local: boolean,
  edits: Edits,
  trash: string,
): Promise<void> {
  try {
    keep(name, locked, copy, trash);
    await changeConfig((draft) => {
      draft.pin('plugins', { [name]: locked }, { local });
      applyEdits(draft, edits);
    });
    activate(name, locked);
  } finally {
    prune(name, trash);
  }
}

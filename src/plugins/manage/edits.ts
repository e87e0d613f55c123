// What each command changes in a plugin's entry. Its own settings are never among that.
import type { Edit } from '../../config/edit.js';
import type { Config } from '../../config/load.js';
import { valueAt } from '../../config/shape.js';
import type { Edits } from '../install/commit.js';
import type { Wanted } from '../source.js';

type Key = 'enabled' | 'from' | 'version';
type Layer = 'shared' | 'local';

export class EntryEdits implements Edits {
  readonly config: Edit[] = [];
  readonly config_local: Edit[] = [];

  constructor(
    private readonly current: Config,
    private readonly name: string,
  ) {}

  /** A change for all hosts also takes away what would hide it on this one. */
  source({ from, version }: Wanted, local: boolean): this {
    if (!local) return this.set('shared', 'from', from).set('shared', 'version', version).forget('local');
    const hidden = this.get('shared', 'version') === undefined ? undefined : null;
    return this.set('local', 'from', from).set('local', 'version', version ?? hidden);
  }

  forget(layer: Layer): this {
    return this.set(layer, 'from', undefined).set(layer, 'version', undefined);
  }

  /** Writes `enabled` only where the plugin would not be so without it. */
  enable(on: boolean, local: boolean, byDefault: boolean): this {
    const inherited = local ? (this.get('shared', 'enabled') ?? byDefault) : byDefault;
    if (!local) this.set('local', 'enabled', undefined);
    const layer = local ? 'local' : 'shared';
    // A line that is there is changed in place, so that its comment stays.
    const isNeeded = inherited !== on || this.get(layer, 'enabled') !== undefined;
    return isNeeded ? this.set(layer, 'enabled', on) : this;
  }

  set(layer: Layer, key: Key, value: unknown): this {
    if (this.get(layer, key) === value) return this;
    const path = ['plugins', this.name];
    const entry = valueAt(this.current[layer].settings, path);
    const edits = layer === 'local' ? this.config_local : this.config;
    const isShort = key === 'enabled' && (typeof entry !== 'object' || entry === null) && edits.length === 0;
    edits.push([isShort ? path : [...path, key], value]);
    return this;
  }

  private get(layer: Layer, key: Key): unknown {
    const entry = valueAt(this.current[layer].settings, ['plugins', this.name]);
    if (typeof entry === 'boolean') return key === 'enabled' ? entry : undefined;
    return valueAt(entry, [key]);
  }
}

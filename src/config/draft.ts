import type { Change } from '../lib/journal/changes.js';
import { MIB, readBytes } from '../lib/read.js';
import { type Edit, editedFiles, textOnDisk } from './edit.js';
import { encodeLike } from './encoding.js';
import { layerFile, type LayerName, parseLayer } from './layer.js';
import { type Config, loadConfig } from './load.js';
import { editedLock, lockFile, type LockScope, type Pins, type Section } from './lock-file.js';

/** Changes to the files of the config dir that are not yet written. Each sees those before it. */
export class Draft {
  private readonly texts = new Map<string, string>();
  private loaded?: Config;

  /** The config as it is on disk. No other command can change it before the draft is written. */
  get config(): Config {
    return (this.loaded ??= loadConfig());
  }

  /** Keeps comments and layout. Gives the file that changes. */
  edit(layer: LayerName, edits: Edit[]): string {
    const edited = editedFiles(layer, edits, (file) => this.read(file));
    for (const [file, text] of edited) this.write(file, text);
    return [...edited.keys()].at(-1) ?? layerFile(layer);
  }

  append(layer: LayerName, list: 'modules' | 'path', item: unknown): string {
    const file = layerFile(layer);
    const length = parseLayer(file, this.read(file)).settings[list]?.length ?? 0;
    return this.edit(layer, [[[list, length], item]]);
  }

  /** Sets entries of one section of a lock file. */
  pin(section: Section, changes: Pins, scope?: LockScope): void {
    const file = lockFile(scope);
    const text = editedLock(file, this.texts.get(file), section, changes);
    if (text !== undefined) this.write(file, text);
  }

  write(file: string, text: string): void {
    this.texts.set(file, text);
  }

  changes(): Change[] {
    return [...this.texts].flatMap(([path, text]): Change[] => {
      const before = readBytes(path, 256 * MIB) ?? Buffer.alloc(0);
      const content = encodeLike(before, text);
      return content.equals(before) ? [] : [{ type: 'write', path, content }];
    });
  }

  private read(file: string): string {
    return this.texts.get(file) ?? textOnDisk(file);
  }
}

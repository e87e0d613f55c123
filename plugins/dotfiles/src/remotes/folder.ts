import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { followLinks, replaceFile } from '@myshell/lib/atomic';
import { digestFile, eachChunk } from '@myshell/lib/digest';
import { unlessMissing } from '@myshell/lib/errors';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { MAX_TOTAL_SIZE } from '../limits.js';
import type { Address } from './address.js';
import { withFolderLock } from './folder-lock.js';
import { MovedOn, type Remote } from './remote.js';

export function open({ location }: Address, scratch: string): Remote {
  const copy = join(scratch, 'fetched');
  const digestOf = (file: string): string | undefined => unlessMissing(() => digestFile(file));
  return {
    fetch() {
      const stats = unlessMissing(() => fs.statSync(location));
      if (stats && (!stats.isFile() || stats.size > MAX_TOTAL_SIZE))
        throw new Failure(`${location} is no file of at most ${MAX_TOTAL_SIZE / MIB} MiB.`);
      if (stats) fs.copyFileSync(location, copy);
      return Promise.resolve(stats && copy);
    },

    async store(shipment) {
      const { pack } = await import('../archive/pack.js');
      const archive = await pack(shipment, scratch);
      const target = followLinks(location);
      fs.mkdirSync(dirname(target), { recursive: true });
      await withFolderLock(`${target}.lock`, () => {
        if (digestOf(target) !== digestOf(copy)) throw new MovedOn();
        const fill = (to: number): void => eachChunk(archive, (piece) => fs.writeFileSync(to, piece));
        replaceFile(target, fill, { mode: shipment.isPrivate ? 0o600 : undefined });
      });
    },

    makePrivate() {
      const { mode, uid } = fs.statSync(location);
      if (mode & 0o077 && uid === process.getuid?.()) fs.chmodSync(location, 0o600);
    },
  };
}

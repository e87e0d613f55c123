import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { followLinks, replaceFile } from '@myshell/lib/atomic';
import { digestFile, eachChunk } from '@myshell/lib/digest';
import { codeOf, unlessMissing } from '@myshell/lib/errors';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { pack } from '../archive/pack.js';
import { MAX_TOTAL_SIZE } from '../limits.js';
import type { Address } from './address.js';
import { MovedOn, type Remote } from './remote.js';

/** A lock is held only to compare and replace, so one that lasts this long was left by a kill. */
const STALE_LOCK = 10_000;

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
      const archive = await pack(shipment, scratch);
      const target = followLinks(location);
      fs.mkdirSync(dirname(target), { recursive: true });
      await lock(`${target}.lock`);
      try {
        if (digestOf(target) !== digestOf(copy)) throw new MovedOn();
        const fill = (to: number): void => eachChunk(archive, (piece) => fs.writeFileSync(to, piece));
        replaceFile(target, fill, { mode: shipment.hasSecrets ? 0o600 : undefined });
      } finally {
        fs.rmSync(`${target}.lock`, { recursive: true, force: true });
      }
    },
  };
}

// Not lib/lock, which is for one host: many share this folder, some of them over ssh.
async function lock(folder: string): Promise<void> {
  const end = Date.now() + STALE_LOCK;
  while (Date.now() < end) {
    try {
      fs.mkdirSync(folder);
      return;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    await sleep(50);
  }
}

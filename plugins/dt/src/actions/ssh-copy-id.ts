import { basename } from 'node:path';
import { UsageError } from '@myshell/sdk';
import { authorize } from '../keys/authorize.js';
import { ownKeys, readKeyFile } from '../keys/public-keys.js';
import type { Action } from './action.js';

export const sshCopyId: Action = {
  usage: '[-i] [FILE...]',
  summary: 'Add public keys to authorized_keys; by default ~/.ssh/id*.pub',
  plan(args, { hosts, root }) {
    const files = args.filter((word) => word !== '-i');
    const keys =
      files.length > 0
        ? files.flatMap(readKeyFile)
        : ownKeys().filter(({ file }) => basename(file).startsWith('id'));
    if (keys.length === 0)
      throw new UsageError('There is no ~/.ssh/id*.pub. Name a key, or make one with ssh-keygen.');
    return authorize({ action: 'add', keys, hosts, root });
  },
};

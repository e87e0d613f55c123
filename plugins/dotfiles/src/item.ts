// How one file stands between this host, the remote, and what they last agreed on.
import type { LocalFile } from './local/tree.js';
import type { Content, Version, Versioned } from './version.js';

export type Standing =
  | 'same'
  /** Only the remote has changed it. */
  | 'incoming'
  /** Only this host has. */
  | 'new'
  | 'changed'
  | 'deleted'
  | 'forgotten'
  /** Both have, in different places or in the same. */
  | 'merging'
  | 'conflict'
  /** The remote has dropped it, and here it is unchanged, or not. */
  | 'obsolete'
  | 'edited'
  /** Each side keeps what it has: a secret that this host cannot open, or a file that is the host's own. */
  | 'locked'
  | 'skipped';

export interface Item {
  name: string;
  standing: Standing;
  base: Version | undefined;
  ours: LocalFile | undefined;
  theirs: Versioned | undefined;
  /** Why it is skipped, or a conflict. */
  reason?: string | undefined;
  merged?: Content | undefined;
  /** The pattern that ours was synced for, where that no longer holds. No push sends it to other hosts. */
  wasFor?: string | undefined;
}

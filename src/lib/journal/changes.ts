/** One thing to do to the user's files. Paths are absolute; missing parent folders are made. */
export type Change =
  /** `content` is the bytes, or a file that holds them. A link is written through unless `replaceLink`. */
  | {
      type: 'write';
      path: string;
      content: string | Uint8Array | { from: string };
      mode?: number;
      replaceLink?: boolean;
    }
  | { type: 'link'; path: string; target: string }
  | { type: 'mkdir'; path: string; mode?: number }
  /** Removes a file, a link, or a folder that is empty by then. */
  | { type: 'remove'; path: string }
  /** Never replaces what is at `to`. */
  | { type: 'rename'; path: string; to: string };

/** What is at a path. */
export type Entry =
  | { kind: 'none' }
  | { kind: 'file'; digest: string; mode?: number }
  | { kind: 'link'; target: string }
  | { kind: 'folder'; mode?: number };

/** A change as it is stored: it can be made twice, and backwards. */
export type Step =
  { path: string; before: Entry; after: Entry } | { path: string; to: string; inode: string };

export function reversed(step: Step): Step {
  return 'to' in step
    ? { ...step, path: step.to, to: step.path }
    : { path: step.path, before: step.after, after: step.before };
}

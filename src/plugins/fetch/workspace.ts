/** What a step of an install works with. */
export interface Workspace {
  /** An empty folder of its own, on the store's file system. It is removed afterwards. */
  dir: string;
  signal: AbortSignal;
  report(progress: string): void;
}

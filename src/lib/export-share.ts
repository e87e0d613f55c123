// What a shell plugin of this repository adds to an export. Its src/settings.ts gives it from `forExport`.
import type { WatchedPath } from './watch.js';

export interface ExportShare {
  /** The names of `env` that travel. */
  env: string[];
  /** Texts by name, such that `encodeName` gives their bytes. Its shell code finds one as `plugins/PLUGIN/NAME`. */
  parts: Record<string, string>;
  /** What they were read from. */
  watch: WatchedPath[];
  warnings: string[];
}

/** Takes the plugin's checked settings, and its folder. */
export type ForExport<Settings> = (settings: Settings, root: string) => Promise<ExportShare>;

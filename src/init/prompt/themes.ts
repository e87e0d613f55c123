// A theme is a file with the config's `prompt` and `segments` keys. The user's own hides a bundled one of its name.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { exactText } from '../../config/encoding.js';
import { parseFile } from '../../config/file.js';
import { configDir, packageRoot } from '../../config/paths.js';
import type { HostSettings } from '../../config/schema.js';
import { unlessMissing } from '../../lib/errors.js';
import { MIB, readBytes } from '../../lib/read.js';

export const DEFAULT_THEME = 'classic';
export const BUNDLED_THEMES = [DEFAULT_THEME, 'minimal', 'lean', 'powerline'];

/** What a theme, or a layer of the config, says of the prompt. */
export type Look = Pick<HostSettings, 'prompt' | 'segments'>;

export interface Theme {
  name: string;
  file: string;
  isOwn: boolean;
}

export function ownThemesDir(): string {
  return join(configDir(), 'themes');
}

export function listThemes(): Theme[] {
  const own = (unlessMissing(() => readdirSync(ownThemesDir())) ?? []).sort().flatMap((file): Theme[] => {
    const name = /^(\w[\w.-]*)\.(ya?ml|json)$/i.exec(file)?.[1];
    return name ? [{ name, file: join(ownThemesDir(), file), isOwn: true }] : [];
  });
  const bundled = BUNDLED_THEMES.map((name) => ({
    name,
    file: join(packageRoot, 'themes', `${name}.yaml`),
    isOwn: false,
  }));
  return [...new Map([...bundled, ...own].map((theme) => [theme.name, theme])).values()];
}

/** Throws where the file is wrong, with its line. */
export function readTheme({ file }: Theme): { look: Look; warnings: string[] } {
  const { settings, warnings } = parseFile(file, exactText(readBytes(file, MIB) ?? Buffer.alloc(0)));
  const { prompt, segments } = settings;
  const ignored = Object.keys(settings)
    .filter((key) => !['$schema', 'prompt', 'segments'].includes(key))
    .map((key) => `${file}: ${key} is ignored. A theme holds only prompt and segments.`);
  return { look: { prompt, segments }, warnings: [...warnings, ...ignored] };
}

// The segments that come with myshell or with a plugin. A built-in one is a file under shell/segments/, whose
// first comments declare it: `# about:`, `# segment:` in the config's form, and `# uses:` for other shell files.
import * as v from 'valibot';
import { segment, type SegmentOptions } from '../../config/schema/segments.js';
import { parse } from '../../config/syntax.js';
import type { Plugin } from '../../plugins/catalogue.js';
import type { ShellSources } from '../shell-sources.js';

export interface Declared {
  about: string;
  options: SegmentOptions;
  /** Of a built-in one: its name for `Target.code`. */
  code?: string;
}

export function headerOf(text: string | undefined, field: string): string {
  return new RegExp(`^# ${field}: (.*)$`, 'm').exec(text ?? '')?.[1] ?? '';
}

/** Where names clash, a built-in segment comes first, then the plugins in their order. */
export function declaredSegments(sources: ShellSources, plugins: Plugin[]): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  for (const [file, text] of Object.entries(sources)) {
    const name = /^segments\/(\w+)\.sh$/.exec(file)?.[1];
    if (!name) continue;
    const options = v.parse(segment, parse(headerOf(text, 'segment')).toJS());
    declared.set(name, { about: headerOf(text, 'about'), options, code: `segments/${name}` });
  }
  for (const plugin of plugins.filter(({ state }) => state === 'on')) {
    for (const [name, options] of Object.entries(plugin.segments))
      if (!declared.has(name)) declared.set(name, { about: `From the plugin ${plugin.name}`, options });
  }
  return declared;
}

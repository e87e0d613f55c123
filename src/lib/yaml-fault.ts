import type { YAMLError } from 'yaml';
import { lineAt } from './text.js';

const CAUSES: Partial<Record<YAMLError['code'], string>> = {
  BAD_DQ_ESCAPE: 'text with a backslash needs single quotes.',
  BLOCK_AS_IMPLICIT_KEY: 'a value with ": " in it needs quotes, or else the next line is indented too far.',
  MULTILINE_IMPLICIT_KEY: 'expected KEY: VALUE, with a space after the colon.',
  RESOURCE_EXHAUSTION: 'this is nested too deeply.',
};

// What stands on the line says more than what the parser then trips over.
const SLIPS: [RegExp, string][] = [
  [/\u00a0/, 'this line has a no-break space. Type a plain one.'],
  [/^ *\t/, 'this line is indented with a tab. Use spaces.'],
  [/^\s*(\/\/|\/\*)/, 'this is no comment here. Take it out, or begin it with #.'],
  [/^```/, 'this line is from Markdown. Take it out.'],
];

/** The line of a syntax error, and its cause. The commonest slips, which YAML names in jargon, are put plainly. */
export function yamlFault(text: string, { code, message, pos }: YAMLError): { line: number; cause: string } {
  const line = lineAt(text, pos[0]);
  const typed = text.split('\n')[line - 1] ?? '';
  const slip = SLIPS.find(([sign]) => sign.test(typed))?.[1];
  return { line, cause: slip ?? CAUSES[code] ?? message.replace(/\.?$/, '.') };
}

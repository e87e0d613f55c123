// What cfg_parser makes of a file.
import type { Sections } from './lookup.js';
import { assignment } from './output.js';
import { isSafeVariable } from './variables.js';

/**
 * Gives the fields that shell/cfg.sh reads. For each section: an id, the NAME of cfg.section.NAME, the text for
 * cfg_writer, a KEY=VALUE for each variable, and an empty field. After the last comes the id "end".
 */
export function cfgFields(sections: Sections, warn: (message: string) => void): string[] {
  const taken = new Set<string>();
  const fields = [...sections].flatMap(([section, values]) => {
    const name = section.replace(/[^\p{L}\p{M}\p{N}_.:@+-]/gu, '_');
    if (name !== section && (sections.has(name) || taken.has(name))) {
      warn(`Skipped [${section}]: cfg.section.${name} is another section's.`);
      return [];
    }
    taken.add(name);

    const pairs = [...values].filter(([key]) => {
      if (!isSafeVariable(key)) warn(`Skipped "${key}" in [${section}]: it is no safe name for a variable.`);
      return isSafeVariable(key);
    });
    const lines = pairs.map(([key, value]) => `${assignment(key, value, ['"', "'"])}\n`);
    const text = (section && `[${section}]\n`) + lines.join('');
    return [`x${Buffer.from(name).toString('hex')}`, name, text, ...pairs.map((pair) => pair.join('=')), ''];
  });
  return [...fields, 'end'];
}

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licence of every package that went into a bundle. Empty where there is none. */
export function notices(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  return folders.size > 0
    ? `${['# Bundled packages', ...[...folders].map(notice).sort()].join('\n\n')}\n`
    : '';
}

export function writeNotices(root, inputs) {
  const text = notices(inputs);
  if (text) writeFileSync(join(root, 'dist/THIRD_PARTY_NOTICES.md'), text);
}

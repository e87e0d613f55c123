// The copy of the config dir that an install sends where there is no remote to pull.
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { isSecretSetting, secretIn } from '@myshell/lib/secrets';
import * as yaml from 'yaml';
import { secretReason } from '../files/secrets.js';
import { filesAt } from '../files/walk.js';

export interface ConfigCopy {
  /** Paths from the config dir. */
  names: string[];
  /** A line for each file or setting that stays here. */
  leftBehind: string[];
}

/** Copies a config dir into the folder `to`, less locals and secrets. */
export function copyConfig(from: string, to: string): ConfigCopy {
  const copy: ConfigCopy = { names: [], leftBehind: [] };
  for (const file of filesAt(from)) {
    const name = relative(from, file);
    const whole = readFileSync(file);
    const cleaned = /\.ya?ml$/.test(name) ? withoutSecrets(whole.toString()) : undefined;
    const content = cleaned?.keys.length ? Buffer.from(cleaned.text) : whole;
    const why = (cleaned ? secretIn : secretReason)(`myshell/${name}`, content);
    if (why) {
      copy.leftBehind.push(`${name}: ${why}`);
      continue;
    }
    copy.leftBehind.push(...(cleaned?.keys ?? []).map((key) => `${key} of ${name}: it seems to be a secret`));
    copy.names.push(name);
    mkdirSync(dirname(join(to, name)), { recursive: true });
    writeFileSync(join(to, name), content, { mode: statSync(file).mode });
  }
  return copy;
}

/** Gives the text that is left, and the keys that were taken out. Gives undefined where it cannot do that. */
function withoutSecrets(source: string): { text: string; keys: string[] } | undefined {
  const document = yaml.parseDocument(source);
  const keys: string[] = [];
  yaml.visit(document, {
    Pair(_, pair, above) {
      const path = [...above, pair].filter(yaml.isPair).map(({ key }) => String(key));
      if (!isSecret(path, pair.value)) return undefined;
      keys.push(path.join('.'));
      return yaml.visit.REMOVE;
    },
  });
  try {
    return { text: document.toString({ lineWidth: 0 }), keys };
  } catch {
    // It has a syntax error, or an alias of what was taken out.
    return undefined;
  }
}

function isSecret(path: string[], value: unknown): boolean {
  // The name of an alias, a host or a plugin says nothing of its value.
  const name = ['aliases', 'hosts', 'plugins'].includes(path.at(-2) ?? '') ? '' : (path.at(-1) ?? '');
  if (yaml.isScalar(value)) return isSecretSetting(name, value.source ?? '');
  if (yaml.isSeq(value) && value.items.some((item) => isSecret([], item))) return true;
  return yaml.isCollection(value) && isSecretSetting(name.replace(/(?<!s)s$/i, ''), 'any text');
}

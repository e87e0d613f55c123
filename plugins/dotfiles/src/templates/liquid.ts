// Liquid, less the tags that read files. What is left can run nothing.
import { isUtf8 } from 'node:buffer';
import { messageOf } from '@myshell/lib/errors';
import { MIB } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { Liquid } from 'liquidjs';

const engine = new Liquid({
  strictVariables: true,
  strictFilters: true,
  ownPropertyOnly: true,
  templates: {},
  parseLimit: 4 * MIB,
  memoryLimit: 100 * MIB,
  renderLimit: 10_000,
});
for (const tag of ['include', 'render', 'layout']) Reflect.deleteProperty(engine.tags, tag);

export function render(template: Buffer, names: Record<string, unknown>): Buffer {
  if (!isUtf8(template) || template.includes(0)) throw new Failure('a template must be UTF-8 text');
  try {
    return Buffer.from(engine.parseAndRenderSync(template.toString(), structuredClone(names)) as string);
  } catch (error) {
    const [, cause, line] = /^(.*?), line:(\d+), col:\d+/s.exec(messageOf(error)) ?? [];
    const reason = (cause ?? messageOf(error)).replace(/^undefined variable: /, 'unknown name ');
    throw new Failure(line ? `line ${line}: ${reason}` : reason);
  }
}

export function isValid(template: Buffer): boolean {
  try {
    return Array.isArray(engine.parse(template.toString()));
  } catch {
    return false;
  }
}

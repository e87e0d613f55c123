import { join } from 'node:path';
import type { Command } from '@oclif/core';

/** A path in the package of a command's plugin. Bundled code cannot tell that from its own place. */
export function packagePath(command: Pick<typeof Command, 'plugin'>, ...parts: string[]): string {
  return join(command.plugin?.root ?? '', ...parts);
}

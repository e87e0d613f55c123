import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { MIB, readText } from '@myshell/lib/read';
import { listShelves, type Shelved, type Shelves } from '@myshell/lib/shelves';

/** Each is a folder. */
export function listTemplates(shelves: Shelves): Shelved[] {
  return listShelves(shelves, (path) =>
    unlessMissing(() => statSync(path))?.isDirectory() ? basename(path) : undefined,
  );
}

/** The first line of `NAME.txt`, beside the template's folder. */
export function descriptionOf({ path }: Shelved): string {
  return readText(`${path}.txt`, MIB)?.trim().split('\n', 1)[0]?.trim() ?? '';
}

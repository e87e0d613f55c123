import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { unlessMissing } from '@myshell/lib/errors';
import { MIB, readText } from '@myshell/lib/read';
import { listNamedFiles, type NamedFile, type OriginFolders } from '@myshell/lib/named-files';

/** Each is a folder. */
export function listTemplates(folders: OriginFolders): NamedFile[] {
  return listNamedFiles(folders, (path) =>
    unlessMissing(() => statSync(path))?.isDirectory() ? basename(path) : undefined,
  );
}

/** The first line of `NAME.txt`, beside the template's folder. */
export function descriptionOf({ path }: NamedFile): string {
  return readText(`${path}.txt`, MIB)?.trim().split('\n', 1)[0]?.trim() ?? '';
}

// Changes to the host file. A line that they do not concern keeps its bytes.
import { join } from 'node:path';
import { decodeName, encodeName } from '@myshell/lib/bytes';
import { assertOwn, tildify } from '@myshell/lib/home';
import { Journal } from '@myshell/lib/journal/journal';
import { withLock } from '@myshell/lib/lock';
import { decodeText, readBytes } from '@myshell/lib/read';
import { Failure } from '@myshell/sdk';
import { formatAddress, type Host } from '@myshell/lib/hosts/address';
import { commentStart, FILE_LIMIT, parseLine } from '@myshell/lib/hosts/host-file';
import { foldRanges } from '@myshell/lib/hosts/ranges';

export interface Edit {
  hosts: Host[];
  /** The tags that a host is to have in place of these, or undefined to remove it. */
  retag: (tags: string[]) => string[] | undefined;
  /** Whether a host that the file lacks is added. */
  append?: boolean;
}

export function editedText(text: string, { hosts, retag, append }: Edit): string {
  const chosen = new Set(hosts.map(({ address }) => address));
  const listed = new Set<string>();
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const edited = text.replace(/([^\r\n\ufeff]+)(\r\n?|\n|$)/g, (whole, line: string, end: string) => {
    const before = parseLine(line);
    const after = before.flatMap((host) => {
      listed.add(host.address);
      const tags = chosen.has(host.address) ? retag(host.tags) : host.tags;
      return tags ? { ...host, tags } : [];
    });
    const isSame = (host: Host, index: number): boolean => host.tags.join() === after[index]?.tags.join();
    if (before.every(isSame)) return whole;
    return after.length === 0 ? '' : inPlaceOf(line, after).join(newline) + end;
  });
  const missing = append ? hosts.filter(({ address }) => !listed.has(address)) : [];
  const added = linesFor(missing.map((host) => ({ ...host, tags: retag(host.tags) ?? [] })));
  const gap = added.length > 0 && /[^\r\n\ufeff]$/.test(edited) ? newline : '';
  return edited + gap + added.map((line) => line + newline).join('');
}

/** Takes back the last edit, and gives its label. */
export async function undoEdit(stateDir: string): Promise<string> {
  const undone = await editJournal(stateDir).undo();
  if (!undone) throw new Failure('There is no add, remove or tag to take back.');
  const [changed] = undone.skipped;
  if (changed)
    throw new Failure(
      `${tildify(changed)} was edited since, so it stays. Its old text is in ${undone.backups}.`,
    );
  return undone.label;
}

function editJournal(stateDir: string): Journal {
  return new Journal(join(stateDir, 'journal'));
}

export async function editHostFile(file: string, stateDir: string, label: string, edit: Edit): Promise<void> {
  assertOwn(stateDir);
  await withLock(join(stateDir, 'editing'), async () => {
    const bytes = readBytes(file, FILE_LIMIT) ?? Buffer.alloc(0);
    const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
    const text = isUtf16 ? decodeText(bytes) : decodeName(bytes);
    const edited = editedText(text, edit);
    if (edited === text) return;
    await editJournal(stateDir).apply(label, [{ type: 'write', path: file, content: encodeName(edited) }]);
  });
}

/** Lines for these hosts with the indent, the gap and the comment of the line that they replace. */
function inPlaceOf(line: string, hosts: Host[]): string[] {
  const entry = line.slice(0, commentStart(line)).trimEnd();
  const [, indent = '', gap] = /^(\s*)\S+(\s*)/.exec(entry) ?? [];
  return linesFor(hosts, gap || ' ').map(
    (text, index) => indent + text + (index === 0 ? line.slice(entry.length) : ''),
  );
}

function linesFor(hosts: Host[], gap = ' '): string[] {
  const alike = new Map<string, { model: Host; names: string[] }>();
  for (const host of hosts) {
    const key = [formatAddress('', host), ...host.tags].join(' ');
    const group = alike.get(key) ?? { model: host, names: [] };
    group.names.push(host.name);
    alike.set(key, group);
  }
  return [...alike.values()].flatMap(({ model, names }) =>
    foldRanges(names).map((name) => (formatAddress(name, model) + gap + model.tags.join(' ')).trimEnd()),
  );
}

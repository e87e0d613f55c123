// All the versions that can be had: this host's history, and what only a git remote holds.
import { MANIFEST } from '../archive/manifest.js';
import { parseStored, SEALED_KEY } from '../forms/stored.js';
import { GITIGNORE, withoutLocals } from '../gitignore.js';
import { isWithin, liveName, templateName, whyBarred } from '../names.js';
import type { Remote } from '../remotes/remote.js';
import type { Site, Sync } from '../sync.js';
import { fileVersion } from '../version.js';
import type { Event, Kept } from './history.js';

export interface Entry {
  event: Event;
  file: Kept;
  /** Gets the content of a version that this host does not keep. */
  fetch?: () => Promise<Buffer | undefined>;
}

/** With no names, all files are wanted. */
function isWanted(name: string, starts: string[]): boolean {
  return starts.length === 0 || starts.some((start) => isWithin(liveName(name), start));
}

/** Oldest first. */
export function keptHere({ history }: Site, starts: string[]): Entry[] {
  return [...history.events().values()].flatMap((event) =>
    event.files.filter(({ name }) => isWanted(name, starts)).map((file) => ({ event, file })),
  );
}

/** This host's entries, with the versions that only other hosts saw among them. */
export async function withGitHistory(sync: Sync, remote: Remote, starts: string[]): Promise<Entry[]> {
  const own = keptHere(sync, starts);
  const isFile = (stored: string): boolean => {
    const { name } = parseStored(stored);
    return ![MANIFEST, SEALED_KEY].includes(stored) && !whyBarred(name) && isWanted(name, starts);
  };
  const known = new Set(own.map(({ file }) => `${file.name}\0${file.version}`));
  const entries: Entry[] = [];
  for (const { files, ...commit } of (await remote.commits?.(isFile)) ?? []) {
    const event: Event = { ...commit, action: 'pushed', inGit: true, files: [] };
    for (const { stored, mode, isLink, read } of files) {
      const { name: live, form } = parseStored(stored);
      const name = form.template ? templateName(live) : live;
      const fetch = async (): Promise<Buffer | undefined> => {
        if (form.secret && !isLink) return sync.keyring.decrypt(read(), live).catch(() => undefined);
        return stored === GITIGNORE ? withoutLocals(read()) : read();
      };
      const content = await fetch();
      if (!content) continue;
      const version = isLink ? (`link:${content.toString()}` as const) : fileVersion(name, content, mode);
      const file = { name, version, mode: form.secret ? mode & 0o700 : mode, ...form };
      if (!known.has(`${name}\0${version}`)) entries.push({ event, file, fetch });
    }
  }
  return [...entries, ...own].sort((a, b) => Date.parse(a.event.time) - Date.parse(b.event.time));
}

// A name is a file's path in a remote: relative to HOME, and the same on every host.

/** The config dir, wherever a host keeps it. */
export const CONFIG = '.config/myshell';
/** What else a hand-made archive may call it. */
export const DOTTED_CONFIG = '.myshell';

/** No name in a remote starts with a slash. */
const TEMPLATES = '/templates/';

/** The name that this host gives the template of a file. The file itself is only its result. */
export function templateName(name: string): string {
  return TEMPLATES + name;
}

export function isTemplate(name: string): boolean {
  return name.startsWith(TEMPLATES);
}

/** The name of the file in HOME: a template's result, or any other file itself. */
export function liveName(name: string): string {
  return isTemplate(name) ? name.slice(TEMPLATES.length) : name;
}

export const HOST_LOCAL = 'host-local';
/** macOS and its tar put a file's attributes into a `._` file beside it. */
export const ATTRIBUTES = 'attributes of macOS';

/** The folders above a name, nearest first. */
export function ancestors(name: string): string[] {
  const folders = [];
  for (let end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1))
    folders.push(name.slice(0, end));
  return folders;
}

/** Whether a name or path is the folder, or below it. */
export function isWithin(name: string, folder: string): boolean {
  return name.startsWith(folder) && (folder === '/' || (name[folder.length] ?? '/') === '/');
}

/** Why a name never travels, in either direction. */
export function whyBarred(name: string): string | undefined {
  if (/_local(\.[^/]*|[~#])?(\/|$)/.test(name)) return HOST_LOCAL;
  if (/(^|\/)\.git(\/|$)/i.test(name)) return "git's own data";
  if (/(^|\/)\.myshell-[^/]*\.tmp$/.test(name)) return 'half-written';
  if (/(^|\/)\._[^/]*$/.test(name)) return ATTRIBUTES;
  if (/[\x00-\x1f\ufffd]/.test(name)) return 'its name is not plain UTF-8';
  return undefined;
}

/** A name of the set that is also the folder of another, which no file system can hold. */
export function findClash(names: ReadonlyMap<string, unknown>): [upper: string, lower: string] | undefined {
  for (const name of names.keys()) {
    const upper = ancestors(name).find((folder) => names.has(folder));
    if (upper) return [upper, name];
  }
  return undefined;
}

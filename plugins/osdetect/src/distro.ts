/** What is not known is empty text. */
export interface Distro {
  id: string;
  name: string;
  version: string;
  codename: string;
}

const UNKNOWN: Distro = { id: 'unknown', name: 'unknown', version: '', codename: '' };

/** Each field from the first source that has it. */
export function combine(sources: Partial<Distro>[]): Distro {
  const field = (key: keyof Distro): string => sources.find((source) => source[key])?.[key] ?? UNKNOWN[key];
  return { id: field('id'), name: field('name'), version: field('version'), codename: field('codename') };
}

/** `Debian 12 bookworm`. */
export function describe({ name, version, codename }: Distro): string {
  return [name.replace(/ GNU\/Linux$/, ''), version, codename].filter(Boolean).join(' ');
}

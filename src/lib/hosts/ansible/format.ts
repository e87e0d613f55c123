// Tells an Ansible inventory from a host file by its text, since both are often just called `hosts`.

const FIRST_LINE = /^[ \t]*[^\s#].*/m;
const YAML_START = /^\s*(?:---|%YAML|\{|["']?[\w.-]+["']?:(?:\s|$))/;
const INI_SIGNS = [
  // A section, but not an IPv6 address or a range of numbers.
  /^[ \t]*\[(?![\d,-]+\])[^\s:\]]+(?::\w+)?\][ \t]*(?:#.*)?$/m,
  // A range such as web[01:20].
  /^[ \t]*[\w.-]+\[\w*:\w+(?::\d+)?\]/m,
  /^[^#\n]*[ \t]ansible_\w+=/m,
  /^[ \t]*;/m,
];

/** Gives undefined for a host file, and for a bare list of names, which is both. */
export function ansibleFormat(text: string): 'ini' | 'yaml' | undefined {
  if (YAML_START.test(FIRST_LINE.exec(text)?.[0] ?? '')) return 'yaml';
  return INI_SIGNS.some((sign) => sign.test(text)) ? 'ini' : undefined;
}

/** Reads `KEY=value` lines with the shell's quoting, as os-release has them. Nothing expands. */
export function parseAssignments(text: string): Partial<Record<string, string>> {
  const lines = text.split('\n').flatMap((line): [string, string][] => {
    const [, key, value = ''] = /^(?:export\s+)?(\w+)\s*=(.*)$/s.exec(line.trim()) ?? [];
    return key ? [[key.toUpperCase(), unquote(value.trim())]] : [];
  });
  return Object.fromEntries(lines);
}

function unquote(value: string): string {
  const pieces = /"((?:[^"\\]|\\.)*)"?|'([^']*)'?|\\(.)|(?<=\s)#.*/gs;
  return value
    .replace(pieces, (_all, double?: string, single?: string, escaped?: string) => {
      return double?.replace(/\\([$`"\\])/g, '$1') ?? single ?? escaped ?? '';
    })
    .trim();
}

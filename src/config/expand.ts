// In `env`, `path` and module paths, a leading ~, $NAME and ${NAME} expand, and $$ is a dollar.
export type Piece = { text: string } | { variable: string };

export function pieces(value: string): Piece[] {
  const parts = value.replace(/^~(?=\/|$)/, '$${HOME}').split(/(\$\$|\$[A-Za-z_]\w*|\$\{[A-Za-z_]\w*\})/);
  return parts.flatMap((part, index): Piece[] => {
    if (index % 2 === 0) return part ? [{ text: part }] : [];
    return [part === '$$' ? { text: '$' } : { variable: part.replace(/[${}]/g, '') }];
  });
}

export function expand(value: string, env: NodeJS.ProcessEnv = process.env): string {
  return pieces(value)
    .map((piece) => ('text' in piece ? piece.text : (env[piece.variable] ?? '')))
    .join('');
}

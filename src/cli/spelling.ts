/** How a user types a command: through the function that covers most of it, if there is one. */
export function spelling(id: string, functions: Record<string, string> = {}): string {
  const words = id.replaceAll(':', ' ');
  const covering = Object.entries(functions).filter(([, command]) => `${words} `.startsWith(`${command} `));
  const [best] = covering.sort(([, a], [, b]) => b.length - a.length);
  return best ? best[0] + words.slice(best[1].length) : `myshell ${words}`.trim();
}

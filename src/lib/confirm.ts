/** Asks on stderr. With no terminal the answer is no, unless `yes` was given. */
export async function confirm(question: string, { yes = false }: { yes?: boolean } = {}): Promise<boolean> {
  if (yes) return true;
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    process.stderr.write(`${question} No: there is no terminal to ask on. Pass --yes to agree.\n`);
    return false;
  }
  const { createInterface } = await import('node:readline');
  // The terminal edits the line itself, so Ctrl-C stays a signal.
  const lines = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(`${question} [y/N] `);
  const answer = await new Promise<string>((resolve) =>
    lines.once('line', resolve).once('close', () => resolve('')),
  );
  lines.close();
  return /^y(es)?$/i.test(answer.trim());
}

import { decodeName } from '@myshell/lib/bytes';
import { Failure } from '@myshell/sdk';

/** A path, as the package spells it, and a package that owns it. */
export type Claim = [path: string, packageName: string];

/** Runs the manager's program with these arguments, and gives the lines that it prints. */
export type Ask = (args: string[]) => Promise<string[]>;

export interface Manager {
  program: string;
  /** What it says on stderr of a file that has no owner. Other words from a run that failed are an error. */
  noOwner?: RegExp;
  claims(paths: string[], ask: Ask): Promise<Claim[]>;
}

export function asker(file: string, { program, noOwner }: Manager): Ask {
  return async (args) => {
    const { execa } = await import('execa');
    const options = { env: { LC_ALL: 'C' }, stdin: 'ignore', encoding: 'buffer', reject: false } as const;
    const result = await execa(file, args, options);
    const lines = (bytes: Uint8Array): string[] => decodeName(Buffer.from(bytes)).split('\n').filter(Boolean);
    if (result.exitCode === undefined)
      throw new Failure(`${program} failed: ${result.signal ?? result.code ?? ''}`);
    const complaints = lines(result.stderr).filter((line) => !noOwner?.test(line) && !/warning/i.test(line));
    if (result.failed && result.stdout.length === 0 && complaints.length > 0) {
      throw new Failure(`${program} failed: ${complaints[0] ?? ''}`);
    }
    return lines(result.stdout);
  };
}

/** The claims in lines that match a pattern with the groups `path` and `name`. */
export function claimsIn(lines: string[], pattern: RegExp): Claim[] {
  return lines.flatMap((line): Claim[] => {
    const { path, name } = pattern.exec(line)?.groups ?? {};
    return path && name ? [[path, name]] : [];
  });
}

import { reasonOf } from '@myshell/lib/programs';
import { Failure, MissingProgram } from '@myshell/sdk';
import { ask } from '../ask.js';

/** What a wireless program printed. If it fails, so does its source. */
export async function demand(program: string, args: string[]): Promise<{ stdout: string; stderr: string }> {
  const result = await ask(program, args);
  if (!result) throw new MissingProgram(program, 'wireless-tools');
  if (result.failed)
    throw new Failure(`${program}: ${reasonOf(result).replace(/^(Error|command failed): /, '')}`);
  return result;
}

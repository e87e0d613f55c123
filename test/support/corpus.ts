import { join } from 'node:path';
import { testWith } from './needs.js';

/** A path in the folder of real files that `MYSHELL_CORPUS` names. */
export const corpus = (...parts) => join(process.env.MYSHELL_CORPUS ?? '', ...parts);

/** A test that is skipped, by name, where there is no corpus. */
export const corpusTest = testWith('MYSHELL_CORPUS');

import { MIB } from '@myshell/lib/read';

export const MAX_FILES = 100_000;
export const MAX_FILE_SIZE = 100 * MIB;
/** For an archive, packed or unpacked. */
export const MAX_TOTAL_SIZE = 1024 * MIB;
/** For a server that has fallen silent, in milliseconds. */
export const PATIENCE = 30_000;

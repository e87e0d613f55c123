export { Args, Flags } from '@oclif/core';
export { Command } from './command.js';
export { Failure, MissingProgram, UsageError } from './errors.js';
export type { Dirs, Host, Schema } from './host.js';

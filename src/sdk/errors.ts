// Errors are told apart by `code`, never by class: a plugin may hold its own copy of this file.

/** The command could not do its job. Exit status 1. */
export class Failure extends Error {
  readonly code: string = 'MYSHELL_FAILED';
}

/** The command line or the config is wrong. Exit status 2. */
export class UsageError extends Error {
  readonly code: string = 'MYSHELL_USAGE';
}

/** A program that the command needs is not installed. Exit status 127. */
export class MissingProgram extends Error {
  readonly code: string = 'MYSHELL_MISSING_PROGRAM';

  constructor(program: string, packageName: string = program) {
    super(`${program} is not installed. Install the package ${packageName}.`);
  }
}

import { Failure } from '@myshell/sdk';

export class BadArchive extends Failure {
  constructor(reason: string) {
    super(`The remote's archive is refused, and nothing was changed: ${reason}.`);
  }
}

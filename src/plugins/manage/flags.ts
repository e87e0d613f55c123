import { Flags } from '@oclif/core';

export const allowScriptsFlag = Flags.boolean({
  summary: 'Run the install scripts of the package and its dependencies',
});

import { dispatch } from './cli/dispatch.js';
import { endQuietlyOnClosedPipe, report } from './cli/report.js';
import { route } from './cli/route.js';
import { buildForStart, markEndOfBuild } from './cli/start-build.js';
import { endWithStub } from './cli/stub.js';
import { makeOwnDirsPrivate } from './config/private-dirs.js';

// A stub names its function, so that a tool may share its name with a command of the core.
const argv = process.argv.slice(2);
const asFunction = argv[0] === '--function';
const words = asFunction ? argv.slice(1) : argv;
let label = 'myshell';

endQuietlyOnClosedPipe();
endWithStub();
markEndOfBuild();
process.once('exit', () => makeOwnDirsPrivate());
try {
  if (argv[0] === '--start-build') {
    process.exitCode = await buildForStart(argv[1] ?? '');
  } else {
    const target = await route(words, asFunction);
    label = target.label;
    await dispatch(target);
  }
} catch (error) {
  process.exitCode = report(error, label);
}

import { dispatch } from './cli/dispatch.js';
import { endQuietlyOnClosedPipe, report } from './cli/report.js';
import { route } from './cli/route.js';
import { endWithStub } from './cli/stub.js';

// A stub names its function, so that a tool may share its name with a command of the core.
const argv = process.argv.slice(2);
const asFunction = argv[0] === '--function';
const words = asFunction ? argv.slice(1) : argv;
let label = 'myshell';

endQuietlyOnClosedPipe();
endWithStub();
try {
  const target = await route(words, asFunction);
  label = target.label;
  await dispatch(target);
} catch (error) {
  process.exitCode = report(error, label);
}

import * as os from 'node:os';
import { combine, type Distro } from './distro.js';
import { derivativeOf, lsbFile, lsbOutput, olderFiles, osRelease } from './linux.js';
import { Tree } from './tree.js';
import { freebsd, fromKernel, macos, solaris } from './unix.js';

export interface System {
  /** The running kernel, whichever tree is read. */
  platform: string;
  distro: Distro;
  derivative?: Distro;
}

interface Kernel {
  type: string;
  release: string;
  machine: string;
}

export async function detect(root?: string, kernel: Kernel = runningKernel()): Promise<System> {
  const { type, release, machine } = kernel;
  const platform = `${type} ${release} ${machine}${/microsoft/i.test(release) ? ' (WSL)' : ''}`;
  const tree = new Tree(root ?? '/');
  const files = [osRelease(tree), lsbFile(tree), macos(tree), solaris(tree), freebsd(tree)].filter(
    (one) => !!one,
  );
  const live =
    root === undefined && files.length === 0 ? (fromKernel(type, release) ?? (await askLsb())) : undefined;

  const sources = [...files, ...(live ? [live] : []), ...olderFiles(tree)];
  const [first] = sources;
  // Older files fill gaps, but their "codenames" are any remark, and Debian's version is not Ubuntu's.
  const alike = sources.filter(({ id }) => id === first?.id);
  const distro = combine(
    alike.map((one) => (one === first || files.includes(one) ? one : { version: one.version })),
  );
  const derivative = derivativeOf(tree, distro.id);
  return { platform, distro, ...(derivative && { derivative: combine([derivative]) }) };
}

function runningKernel(): Kernel {
  return { type: os.type(), release: os.release(), machine: os.machine() };
}

async function askLsb(): Promise<Partial<Distro> | undefined> {
  const { run } = await import('@myshell/lib/programs');
  const { failed, stdout } = await run('lsb_release', ['-a'], { timeout: 5000 });
  return failed ? undefined : lsbOutput(stdout);
}

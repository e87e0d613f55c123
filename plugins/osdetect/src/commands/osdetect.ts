import { readdirSync } from 'node:fs';
import { paint } from '@myshell/lib/color';
import { printable } from '@myshell/lib/text';
import { Command, Flags } from '@myshell/sdk';
import { detect, type System } from '../detect.js';
import { describe } from '../distro.js';

export default class Osdetect extends Command {
  static override summary = 'Name the platform and the distribution';
  static override enableJsonFlag = true;
  static override flags = {
    root: Flags.directory({ summary: 'Read another tree, such as a mounted disk', helpValue: 'DIR' }),
  };
  static override examples = ['osdetect', 'osdetect --root /mnt/disk --json'];

  async run(): Promise<System> {
    const { flags } = await this.parse(Osdetect);
    // A tree that cannot be read would pass for an unknown system.
    if (flags.root !== undefined) readdirSync(flags.root);
    const system = await detect(flags.root);
    const { platform, distro, derivative } = system;
    const own = printable(describe(distro));
    const name = derivative ? `${printable(describe(derivative))} (${own})` : own;
    this.log(`Platform: ${paint(['bold', 'cyan'], platform)} ~ ${paint(['bold', 'green'], name)}`);
    return system;
  }
}

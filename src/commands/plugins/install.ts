import { Args, Flags } from '@oclif/core';
import { confirm } from '../../lib/confirm.js';
import { yesFlag } from '../../lib/flags.js';
import { printable } from '../../lib/text.js';
import { allowScriptsFlag } from '../../plugins/manage/flags.js';
import { installing } from '../../plugins/manage/install.js';
import { type PluginResult, tell } from '../../plugins/manage/result.js';
import { makeChanges } from '../../plugins/manage/session.js';
import { Situation } from '../../plugins/manage/situation.js';
import { parseSpec } from '../../plugins/spec.js';
import { Command } from '../../sdk/command.js';
import { Failure } from '../../sdk/errors.js';

export default class PluginsInstall extends Command {
  static override summary = 'Install plugins, or switch bundled ones on';
  static override enableJsonFlag = true;
  static override strict = false;
  static override args = {
    spec: Args.string({
      required: true,
      description: 'A name, an npm package, a git URL, a tarball or a folder',
    }),
  };
  static override flags = {
    local: Flags.boolean({ summary: 'Record it for this host only' }),
    'allow-scripts': allowScriptsFlag,
    yes: yesFlag,
  };
  static override examples = [
    'myshell plugins install sortlab',
    "myshell plugins install 'myshell-plugin-weather@^1'",
    "myshell plugins install 'https://example.org/weather.git#v1.2.0'",
    'myshell plugins install --local ./weather',
  ];

  async run(): Promise<PluginResult[]> {
    const { argv, flags } = await this.parse(PluginsInstall);
    const { plugins } = new Situation();
    const specs = [...new Set(argv as string[])].map((typed) => ({ typed, spec: parseSpec(typed, plugins) }));
    for (const { typed, spec } of specs) {
      if (!('guessed' in spec)) continue;
      const meaning = printable(`${typed} is not bundled. It stands for ${spec.guessed}.`);
      if (flags.yes) process.stderr.write(`${meaning}\n`);
      else if (!(await confirm(`${meaning} Install that?`))) throw new Failure('Nothing was installed.');
    }
    const options = { local: flags.local, allowScripts: flags['allow-scripts'] };
    const results = await makeChanges(() => specs.map(({ typed, spec }) => installing(typed, spec, options)));
    return tell(results, (line) => this.log(line));
  }
}

import { Flags } from '@oclif/core';
import { layerFile } from '../../config/layer.js';
import { configDir, dataDir, stateDir } from '../../config/paths.js';
import { Command } from '../../sdk/command.js';

export default class ConfigPath extends Command {
  static override summary = 'Print the path of the config file';
  static override enableJsonFlag = true;
  static override flags = {
    local: Flags.boolean({ summary: "This host's own file", exclusive: ['dir'] }),
    dir: Flags.boolean({ summary: 'The config dir' }),
  };
  static override examples = ['myshell config path', 'cd "$(myshell config path --dir)"'];

  async run(): Promise<Record<string, string>> {
    const { flags } = await this.parse(ConfigPath);
    const paths = { dir: configDir(), config: layerFile('config'), local: layerFile('config_local') };
    this.log(flags.dir ? paths.dir : paths[flags.local ? 'local' : 'config']);
    return { ...paths, data: dataDir(), state: stateDir() };
  }
}

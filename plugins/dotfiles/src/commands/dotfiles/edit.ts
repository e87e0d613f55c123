import { tildify } from '@myshell/lib/home';
import { Args, Failure } from '@myshell/sdk';
import { DotfilesCommand } from '../../command.js';
import { openInEditor } from '../../editor.js';
import { Layout } from '../../forms/layout.js';
import { keepOurs } from '../../history/keep.js';
import { Tree } from '../../local/tree.js';
import type { Line } from '../../report.js';
import { isTracked } from '../../rules.js';
import { Runs } from '../../runs.js';
import { applyTemplates } from '../../templates/apply.js';
import { nameFor, trackedName } from '../../track/names.js';

export default class Edit extends DotfilesCommand {
  static override summary = "Open a file's template in your editor, and render it again";
  static override args = {
    path: Args.string({
      description: 'A file that travels. One without a template is opened itself',
      required: true,
    }),
  };
  static override examples = ['myshell dotfiles edit ~/.gitconfig'];

  async run(): Promise<{ files: Line[] }> {
    const { args } = await this.parse(Edit);
    const { name, file } = await this.atSite({ 'dry-run': false }, (site) => {
      const { places, history } = site;
      const layout = new Layout(site.state.rules, site.host);
      const name = trackedName(places, layout, nameFor(places, args.path));
      const source = layout.sourceOf(name);
      const shown = tildify(places.pathOf(name));
      if (!isTracked(layout.here, name)) throw new Failure(`${shown} was not added.`);
      if (source === name) return { name, file: places.pathOf(name) };
      const template = new Tree(places, layout).file(source);
      if (!template)
        throw new Failure(`This host does not have the template of ${shown}. Run "pullcfg --unlock".`);
      if (!history.has(template.version)) history.record('replaced', [keepOurs(site, source, template)]);
      return { name, file: places.pathOf(source) };
    });

    // No lock is held meanwhile, since an editor may stay open for hours.
    if (!(await openInEditor(file))) throw new Failure('The editor failed.');
    await this.atSite({ 'dry-run': false }, async (site) => {
      const layout = new Layout(site.state.rules, site.host);
      this.show(await applyTemplates(site, layout, new Runs(site, 'edit'), { only: new Set([name]) }));
    });
    if (this.has('failed')) {
      this.advise('The template is saved, and the file stays as it was. Edit it again.');
      process.exitCode = 1;
    }
    this.reportConflicts();
    return { files: this.lines };
  }
}

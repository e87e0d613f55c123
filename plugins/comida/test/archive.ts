import { contents } from '@myshell/test/contents';
import { Sandbox } from '@myshell/test/sandbox';

/** A scratch home whose folder `pub` is a source, and whose mirrors lie under `mirrors`. */
export class Archive extends Sandbox {
  publish(files) {
    for (const [path, text] of Object.entries(files)) this.write(`pub/${path}`, text);
    return this;
  }

  /** A mirror is its source, or its settings. */
  configure(mirrors, settings = {}) {
    const entries = Object.entries(mirrors).map(([name, own]) => [
      name,
      { target: `~/mirrors/${name}`, ...(typeof own === 'string' ? { source: own } : own) },
    ]);
    this.config(
      JSON.stringify({
        plugins: { comida: { retries: 0, ...settings, mirrors: Object.fromEntries(entries) } },
      }),
    );
    return this;
  }

  comida(...args) {
    return this.myshell('comida', ...args);
  }

  async status() {
    return (await this.json('comida', 'status')).mirrors;
  }

  /** What a mirror holds, less what its first sync kept aside. */
  mirror(name = 'm') {
    const all = Object.entries(contents(this.path('mirrors', name)));
    return Object.fromEntries(all.filter(([path]) => !path.startsWith('.comida-kept/')));
  }

  /** What first syncs kept aside, by its old path. */
  kept(name = 'm') {
    const all = Object.entries(contents(this.path('mirrors', name, '.comida-kept')));
    return Object.fromEntries(all.map(([path, text]) => [path.replace(/^[^/]+\//, ''), text]));
  }
}

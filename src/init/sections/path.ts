import { expanding, lines } from '../emit/words.js';
import type { Section } from './section.js';

/** Each layer adds to the folders of those before it, and null drops them. */
export const path: Section = {
  title: 'path',
  emit({ config: { shared, hosts, local } }, target) {
    const layers = [[undefined, shared.settings], ...hosts, [undefined, local.settings]] as const;
    if (!layers.some(([, layer]) => layer.path?.length)) return '';
    const edits = layers.map(([pattern, { path: folders }]) => {
      if (folders === undefined) return '';
      const edit = folders ? `+=(${folders.map(expanding).join(' ')})` : "=('')";
      return target.byHost([{ pattern, value: edit }], (value) => `_myshell_folders${value}`);
    });
    return lines(
      target.include('init/path'),
      "_myshell_folders=('') _myshell_path_wanted=''",
      edits,
      '_myshell_path "${_myshell_folders[@]}"',
    );
  },
};

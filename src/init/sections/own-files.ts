import { lines } from '../emit/words.js';
import type { Section } from './section.js';

export const ownFiles: Section = {
  title: 'common, and the local files',
  emit(plan, target) {
    if (target.kind === 'exported') return target.code('export/after');
    const choices = lines(
      plan.ownFiles[target.shell].map((cases) =>
        target.byHost(cases, (file) => `_myshell_own_files+=(${target.path(file)})`),
      ),
    );
    return choices && lines("_myshell_own_files=('')", choices, target.code('init/own-files'));
  },
};

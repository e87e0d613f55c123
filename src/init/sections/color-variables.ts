import { COLOR_NAMES } from '../../config/colors.js';
import type { Section } from './section.js';

export const colorVariables: Section = {
  title: 'Colours for your own code',
  emit() {
    const colors = COLOR_NAMES.map((name, code) => `c${name}=$'\\e[3${code}m' cb${name}=$'\\e[1;3${code}m'`);
    return `${colors.join(' ')} creset=$'\\e[0m'`;
  },
};

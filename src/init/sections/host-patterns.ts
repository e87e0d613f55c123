import type { Section } from './section.js';

/** What `Target.byHost` calls. */
export const hostPatterns: Section = {
  title: 'Matching hosts',
  emit({ config, ownFiles, prompt }, target) {
    const cases = [...ownFiles[target.shell].flat(), ...prompt.color];
    const isNeeded = config.hosts.length > 0 || cases.some(({ pattern }) => pattern !== undefined);
    return isNeeded ? target.include('init/hosts') : '';
  },
};

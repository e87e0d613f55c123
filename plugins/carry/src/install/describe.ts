// What an install says: before it asks, and when it is done.
import { quote } from '@myshell/lib/quote';
import { counted, printable } from '@myshell/lib/text';
import type { ConfigCopy } from './config.js';
import { FOLDER, type Plan } from './plan.js';

export function describePlan(
  host: string,
  plan: Plan,
  version: string,
  config: ConfigCopy | undefined,
): string {
  const short = (path: string): string =>
    path.startsWith(`${plan.home}/`) ? `~${path.slice(plan.home.length)}` : path;
  const steps = [
    plan.sendsNode
      ? `put Node ${process.version} into ~/${FOLDER}, since there is none to use`
      : `use the Node at ${short(plan.node)}`,
    `put myshell ${version} into ~/${FOLDER}${plan.replaces ? ', and use it in place of the one there' : ''}`,
    config &&
      `copy your config to ${short(plan.configDir ?? '')}: ${counted(config.names.length, 'file')}, and no locals`,
    ...(config?.leftBehind.map((line) => `leave out ${line}`) ?? []),
    'run "myshell setup", which adds a block to the rc files',
    plan.remote === undefined
      ? `pull no dotfiles: ${plan.noPull ?? ''}`
      : `pull your dotfiles from ${plan.remote}`,
  ];
  return `On ${host}, this will:\n${steps.flatMap((step) => (step ? `  ${printable(step)}\n` : [])).join('')}`;
}

export function describeRemoval(host: string, { home, dataDir, remote }: Plan): string {
  const data = dataDir.startsWith(`${home}/`) ? `~/${quote(dataDir.slice(home.length + 1))}` : quote(dataDir);
  const commands = [
    ...(remote === undefined ? [] : ['myshell dotfiles undo']),
    'myshell setup --remove',
    `rm -r ~/${FOLDER} ${printable(data)}`,
  ];
  return `To take it out, run on ${printable(quote(host))}:\n${commands.map((line) => `  ${line}\n`).join('')}`;
}

// Decides what an install will do, from what the host has said of itself.
import { machine, type } from 'node:os';
import { Failure } from '@myshell/sdk';
import satisfies from 'semver/functions/satisfies.js';

/** From the host's home. */
export const FOLDER = '.local/lib/myshell';

/** What data/install/probe.sh has printed. */
export type Facts = Partial<Record<string, string>>;

export interface Plan {
  home: string;
  folder: string;
  /** Where myshell will keep what it builds. */
  dataDir: string;
  /** The Node that myshell is to run on. */
  node: string;
  sendsNode: boolean;
  /** Whether the host has a myshell in use already. */
  replaces: boolean;
  /** The dotfiles remote to pull. */
  remote?: string | undefined;
  /** Why there is none. */
  noPull?: string | undefined;
  /** Where the config is copied to, for want of a pull. */
  configDir?: string | undefined;
}

export function readFacts(printed: string): Facts {
  return Object.fromEntries(
    [...printed.matchAll(/myshell: (\w+) (.*)$/gm)].map(([, key = '', value]) => [key, value]),
  );
}

/** The path of a remote that is a folder or a repository on this machine. */
export function localPathOf(remote: string | undefined): string | undefined {
  return /^(?:git\+)?(?:file:\/\/)?([/~].*)$/.exec(remote ?? '')?.[1];
}

/** `nodes` is the range of versions that myshell runs on. */
export function planInstall(host: string, facts: Facts, nodes: string, remote: string | undefined): Plan {
  const { home, dataDir = '', node = '', nodeVersion = '', sentNodeVersion = '' } = facts;
  if (!facts.end || !home) throw new Failure(`${host} does not run sh commands.`);
  if (!facts.bash && !facts.zsh) throw new Failure(`${host} has neither bash nor zsh.`);
  if (!facts.tar) throw new Failure(`${host} has no tar, which the install needs.`);

  const folder = `${home}/${FOLDER}`;
  const hasNode = satisfies(nodeVersion, nodes);
  const sendsNode = !hasNode && !satisfies(sentNodeVersion, nodes);
  const [here, there] = [`${type()} on ${machine()}`, `${facts.system ?? ''} on ${facts.machine ?? ''}`];
  if (sendsNode && here !== there) throw noNode(host, nodes, `it is for ${here}, not ${there}`);

  const noPull = whyNoPull(remote, facts);
  return {
    home,
    folder,
    dataDir,
    node: hasNode ? node : `${folder}/node`,
    sendsNode,
    replaces: facts.myshell !== undefined,
    ...(noPull ? { noPull, configDir: facts.freeConfigDir } : { remote }),
  };
}

export function noNode(host: string, nodes: string, why: string): Failure {
  return new Failure(
    `${host} has no Node ${nodes}, and cannot run this one: ${why}.\nInstall Node there, and try again.`,
  );
}

function whyNoPull(remote: string | undefined, { reachesRemote }: Facts): string | undefined {
  if (remote === undefined) return 'you have no dotfiles remote';
  if (/:\/\/[^/:@]*:[^/]*@/.test(remote))
    return 'the remote has a password, which stays here. Run "pullcfg REMOTE" there';
  return localPathOf(remote) !== undefined && !reachesRemote
    ? 'the remote is a folder of this machine'
    : undefined;
}

// Weighs the steps against each other, and names the first that fails.
import { contains, scopeOf } from '@myshell/lib/net/address';
import { type Evidence, usedNames } from './evidence.js';
import { judgeDns, judgeInternet, judgeWeb } from './far.js';
import { judgeAddress, judgeGateway, judgeLink } from './near.js';

const JUDGES = {
  link: judgeLink,
  address: judgeAddress,
  gateway: judgeGateway,
  internet: judgeInternet,
  dns: judgeDns,
  web: judgeWeb,
};

type StepName = keyof typeof JUDGES;

const NAMES = Object.keys(JUDGES) as StepName[];
const PRIVATE = ['10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', '100.64.0.0/10', 'fc00::/7'];

export interface Step {
  name: StepName;
  ok: boolean;
  /** `outweighed` by a later step that works, or `blocked` by an earlier one that failed. */
  status: 'ok' | 'outweighed' | 'failed' | 'blocked';
  detail: string;
  advice?: string;
  portal?: string;
}

export interface Verdict {
  ok: boolean;
  failed: StepName | null;
  steps: Step[];
}

export function judge(evidence: Evidence): Verdict {
  const excused = outweighed(evidence);
  const steps: Step[] = [];
  let failed: StepName | null = null;
  for (const name of NAMES) {
    const { works, detail, ...remedy } = JUDGES[name](evidence);
    if (works) steps.push({ name, ok: true, status: 'ok', detail });
    else if (failed) steps.push({ name, ok: false, status: 'blocked', detail: `needs ${failed}` });
    else if (excused.has(name)) steps.push({ name, ok: true, status: 'outweighed', detail });
    else {
      steps.push({ name, ok: false, status: 'failed', detail, ...remedy });
      failed = name;
    }
  }
  return { ok: !failed, failed, steps };
}

/** The steps whose silence is no failure, given what did answer. */
function outweighed(evidence: Evidence): Set<StepName> {
  const { internet, web } = evidence;
  const before = (name: StepName): StepName[] => NAMES.slice(0, NAMES.indexOf(name));
  const excused: StepName[] = [];
  if (internet) excused.push(...before('internet'));
  if (hasFarNameServer(evidence)) excused.push(...before('dns'));
  // A proxy's own error page shows only that the proxy is there.
  if (web.proxy ? web.outcome === 'ok' : web.outcome !== 'silent')
    excused.push(...before(usedNames(web) ? 'web' : 'dns'));
  // Behind a proxy nothing need get out on its own, but the proxy's name must resolve.
  if (web.proxy) excused.push('internet');
  if (web.proxy && !/no such name|name lookup/.test(web.detail)) excused.push('dns');
  return new Set(excused);
}

/** The router, or a resolver on this machine, can answer from its cache while the line is down. */
function hasFarNameServer({ dns, picture }: Evidence): boolean {
  const near = [
    ...PRIVATE,
    ...picture.interfaces.flatMap(({ addresses }) => addresses.map(({ network }) => network)),
  ];
  return dns.replies.some(
    ({ server, cause }) =>
      !cause && scopeOf(server) === 'global' && !near.some((network) => contains(network, server)),
  );
}

// The one rule for which proxy a URL goes through, for transfers and probes alike. It is the rule that curl
// and wget share, but that this machine itself is always asked directly.
import { UsageError } from '../../sdk/errors.js';
import { contains, scopeOf } from './address.js';
import { type Endpoint, endpointOf, parseEndpoint } from './endpoint.js';
import { hostOf, type Login, loginIn } from './url.js';

export interface Proxy extends Required<Endpoint> {
  kind: 'http' | 'https' | 'socks';
  /** The variable that names it. */
  variable: string;
  login?: Login;
}

const KINDS: Record<string, Proxy['kind']> = {
  'http:': 'http',
  'https:': 'https',
  'socks:': 'socks',
  'socks5:': 'socks',
  'socks5h:': 'socks',
};

/** The address that `http_proxy` and its kin give for a URL, unless `no_proxy` exempts it. */
function namedProxy(url: URL, env: NodeJS.ProcessEnv): { variable: string; address: string } | undefined {
  const variable = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy']
    .flatMap((name) => [name, name.toUpperCase()])
    .find((name) => env[name]?.trim());
  if (!variable || isExempt(endpointOf(url), env.no_proxy || env.NO_PROXY || '')) return undefined;
  const text = env[variable]?.trim() ?? '';
  return { variable, address: text.includes('://') ? text : `http://${text}` };
}

export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): Proxy | undefined {
  const named = namedProxy(url, env);
  if (!named || url.hostname === 'localhost' || scopeOf(hostOf(url)) === 'host') return undefined;
  const { variable, address } = named;
  const proxy = URL.parse(address);
  const kind = KINDS[proxy?.protocol ?? ''];
  if (!proxy?.hostname || !kind) {
    throw new UsageError(
      `Expected ${variable} to be an http, https or socks5 URL, such as http://proxy:3128.`,
    );
  }
  const { host, port } = endpointOf(proxy);
  return { kind, variable, host, port: kind === 'socks' && !proxy.port ? 1080 : port, login: loginIn(proxy) };
}

function isExempt({ host, port }: Endpoint, list: string): boolean {
  return list.split(/[\s,]+/).some((entry) => {
    if (entry === '*' || contains(entry, host)) return true;
    const exempt = parseEndpoint(entry.replace(/^\*?\./, ''));
    if (!exempt || (exempt.port ?? port) !== port) return false;
    return host === exempt.host || host.endsWith(`.${exempt.host}`);
  });
}

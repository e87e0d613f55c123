// Which proxy the environment names for a URL, by the rules that curl and wget share.
import { UsageError } from '../../sdk/errors.js';
import { contains, scopeOf } from './address.js';
import { type Endpoint, endpointOf, parseEndpoint } from './endpoint.js';

export interface Proxy extends Required<Endpoint> {
  kind: 'http' | 'https' | 'socks';
  /** The variable that names it. */
  variable: string;
  login?: Login;
}

export interface Login {
  user: string;
  password: string;
}

const KINDS: Record<string, Proxy['kind']> = {
  'http:': 'http',
  'https:': 'https',
  'socks:': 'socks',
  'socks5:': 'socks',
  'socks5h:': 'socks',
};

export function proxyFor(url: URL, env: NodeJS.ProcessEnv = process.env): Proxy | undefined {
  const variable = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy']
    .flatMap((name) => [name, name.toUpperCase()])
    .find((name) => env[name]?.trim());
  if (!variable || isExempt(endpointOf(url), env.no_proxy || env.NO_PROXY || '')) return undefined;

  const text = env[variable]?.trim() ?? '';
  const proxy = URL.parse(text.includes('://') ? text : `http://${text}`);
  const kind = KINDS[proxy?.protocol ?? ''];
  if (!proxy?.hostname || !kind) {
    throw new UsageError(
      `Expected ${variable} to be an http, https or socks5 URL, such as http://proxy:3128.`,
    );
  }
  const { host, port } = endpointOf(proxy);
  return { kind, variable, host, port: kind === 'socks' && !proxy.port ? 1080 : port, login: loginOf(proxy) };
}

function isExempt({ host, port }: Endpoint, list: string): boolean {
  if (host === 'localhost' || scopeOf(host) === 'host') return true;
  return list.split(/[\s,]+/).some((entry) => {
    if (entry === '*' || contains(entry, host)) return true;
    const exempt = parseEndpoint(entry.replace(/^\*?\./, ''));
    if (!exempt || (exempt.port ?? port) !== port) return false;
    return host === exempt.host || host.endsWith(`.${exempt.host}`);
  });
}

export function loginOf({ username, password }: URL): Login | undefined {
  return username || password ? { user: decode(username), password: decode(password) } : undefined;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A percent sign that was typed as it is.
    return text;
  }
}

export function basicAuth({ user, password }: Login): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

import { hostOf, percentDecode, withoutCredentials } from './address.js';
import { type Login, type Netrc, readNetrc } from './netrc.js';

/** Keeps logins apart from URLs, so that a URL can be shown or stored, and a login goes to its server alone. */
export class Credentials {
  readonly #byServer = new Map<string, Login>();
  readonly #namedByUser = new Set<string>();
  #netrc: Netrc | undefined;

  /** Notes the login in a URL, and gives the URL without it. The first login for a server stays. */
  take(url: URL): URL {
    const login = loginIn(url);
    if (!login) return url;
    if (!this.#byServer.has(serverOf(url))) this.#byServer.set(serverOf(url), login);
    return withoutCredentials(url);
  }

  /** As `take`, for a URL that the user gave: only such a server gets the `default` entry of .netrc. */
  trust(url: URL): URL {
    this.#namedByUser.add(serverOf(url));
    return this.take(url);
  }

  loginFor(url: URL): Login | undefined {
    // What was meant for a site over http may follow it to https, but never the other way.
    const servers = [serverOf(url), serverOf(url).replace(/^https:/, 'http:')];
    const given = servers.map((server) => this.#byServer.get(server)).find(Boolean);
    if (given?.password) return given;

    const { machines, fallback } = (this.#netrc ??= readNetrc());
    const isNamed = servers.some((server) => this.#namedByUser.has(server));
    const stored = machines.get(hostOf(url)) ?? (isNamed ? fallback : undefined);
    return !given || given.user === stored?.user ? stored : given;
  }
}

export function loginIn({ username, password }: URL): Login | undefined {
  if (!username && !password) return undefined;
  return { user: percentDecode(username).toString(), password: percentDecode(password).toString() };
}

export function basicAuthorization(login: Login | undefined): string | undefined {
  return login && `Basic ${Buffer.from(`${login.user}:${login.password}`).toString('base64')}`;
}

function serverOf(url: URL): string {
  return `${url.protocol}//${url.host}`;
}

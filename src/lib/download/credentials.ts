import { hostOf, type Login, loginIn } from '../net/url.js';
import { withoutCredentials } from './address.js';
import { type Netrc, readNetrc } from './netrc.js';

/** Keeps logins apart from URLs, so that a URL can be shown or stored, and a login goes to its server alone. */
export class Credentials {
  /** The servers that the user named, each with the login that came with it. */
  readonly #named = new Map<string, Login | undefined>();
  /** Logins from links and redirects, by their URL and by their server. */
  readonly #found = new Map<string, Login>();
  #netrc: Netrc | undefined;

  /** Notes the login in a URL from elsewhere, and gives the URL without it. It never displaces the user's. */
  take(url: URL): URL {
    const login = loginIn(url);
    if (!login) return url;
    const bare = withoutCredentials(url);
    this.#found.set(bare.href, login).set(serverOf(url), login);
    return bare;
  }

  /** As `take`, for a URL that the user gave: only such a server gets the `default` entry of .netrc. */
  trust(url: URL): URL {
    this.#named.set(serverOf(url), loginIn(url));
    return withoutCredentials(url);
  }

  loginFor(url: URL): Login | undefined {
    // What was meant for a site over http may follow it to https, but never the other way.
    const named = [serverOf(url), serverOf(url).replace(/^https:/, 'http:')].find((server) =>
      this.#named.has(server),
    );
    const given = this.#named.get(named ?? '') ?? this.#found.get(url.href);
    if (given?.password) return given;

    const { machines, fallback } = (this.#netrc ??= readNetrc());
    const stored = machines.get(hostOf(url)) ?? (named ? fallback : undefined);
    if (given) return given.user === stored?.user ? stored : given;
    return stored ?? this.#found.get(serverOf(url));
  }
}

function serverOf(url: URL): string {
  return `${url.protocol}//${url.host}`;
}

import { isIP } from 'node:net';
import { type Endpoint, parseEndpoint } from '@myshell/lib/net/endpoint';
import * as v from 'valibot';

const LIMIT = 16;

// Two operators, so that one's outage is not taken for the user's. The README names them.
const DEFAULTS = {
  addresses: ['1.1.1.1:443', '8.8.8.8:443', '[2606:4700:4700::1111]:443', '[2001:4860:4860::8888]:443'],
  names: ['cp.cloudflare.com', 'connectivitycheck.gstatic.com'],
  urls: ['http://cp.cloudflare.com/generate_204', 'http://connectivitycheck.gstatic.com/generate_204'],
};

export interface Targets {
  addresses: Endpoint[];
  names: string[];
  urls: URL[];
}

/** One value, or a list of them. */
function listOf<T>(
  what: string,
  parse: (text: string) => T | undefined,
): v.GenericSchema<string | string[], T[]> {
  const item = v.pipe(
    v.string(),
    v.trim(),
    v.check(
      (text) => parse(text) !== undefined,
      ({ received }) => `expected ${what}, but got ${received}`,
    ),
    v.transform((text) => parse(text) as T),
  );
  const list = v.pipe(
    v.array(item),
    v.minLength(1, `expected at least one entry: ${what}`),
    v.maxLength(LIMIT, `expected at most ${LIMIT} entries`),
  );
  return v.pipe(
    v.union([v.string(), v.array(v.string())]),
    v.transform((value) => [value].flat()),
    list,
  );
}

function toAddress(text: string): Endpoint | undefined {
  const endpoint = parseEndpoint(text);
  return endpoint && isIP(endpoint.host) ? endpoint : undefined;
}

function toName(text: string): string | undefined {
  const endpoint = parseEndpoint(text);
  return endpoint && !endpoint.port && !isIP(endpoint.host) ? endpoint.host : undefined;
}

function toUrl(text: string): URL | undefined {
  return (/^https?:\/\//i.test(text) && URL.parse(text)) || undefined;
}

const targets = v.strictObject({
  addresses: v.optional(listOf('an IP address, with or without a port', toAddress), DEFAULTS.addresses),
  names: v.optional(listOf('a host name', toName), DEFAULTS.names),
  urls: v.optional(listOf('an http or https URL', toUrl), DEFAULTS.urls),
});

export const settingsSchema = v.strictObject({ targets: v.optional(targets, {}) });

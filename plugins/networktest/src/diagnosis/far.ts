// The steps beyond the gateway: internet, dns, web.
import { formatEndpoint, withoutPassword } from '@myshell/lib/net/endpoint';
import { RESOLV_CONF } from '../local/name-servers.js';
import type { Visit } from '../probes/web.js';
import type { Evidence } from './evidence.js';
import { fault, type Finding, some, works } from './finding.js';

export function judgeInternet({ internet, targets }: Evidence): Finding {
  if (internet) return works(`${internet.address} answers (${internet.by})`);
  return fault(
    `no answer from ${some(
      targets.addresses.map(({ host }) => host),
      2,
    )}`,
    "Check the router's line, or your VPN. If this network needs a proxy, set http_proxy.",
  );
}

export function judgeDns({ dns: { name, replies }, targets }: Evidence): Finding {
  const good = replies.find(({ cause }) => !cause);
  if (name) {
    const [first] = replies;
    const delay = good && first?.cause === 'timed out' ? `, but slowly: ${first.server} does not answer` : '';
    return works(`${name} resolves${delay}`);
  }
  if (replies.length === 0) return fault('no name server is set', `Reconnect, or add one to ${RESOLV_CONF}.`);
  if (good) {
    return fault(
      `${good.server} answers, but the system's resolver does not`,
      `Check the hosts line of /etc/nsswitch.conf, and ${RESOLV_CONF} for stray characters.`,
    );
  }
  const causes = replies.map(({ server, cause = '' }) => `${server}: ${cause}`).join('; ');
  return fault(
    `cannot resolve ${some(targets.names, 1)} (${causes})`,
    `Restart the name server, which is often the router, or name another in ${RESOLV_CONF}.`,
  );
}

export function judgeWeb({ web }: Evidence): Finding {
  const { url, proxy, outcome, detail } = web;
  if (outcome === 'portal') {
    return {
      ...fault('a captive portal is in the way', `Sign in with a browser: ${detail}`),
      portal: detail,
    };
  }
  const via = proxy && !detail.startsWith('proxy') ? ` through the proxy ${formatEndpoint(proxy)}` : '';
  const text = `${withoutPassword(url.href)}${via}: ${detail}`;
  return outcome === 'ok' ? works(text) : fault(text, webAdvice(web));
}

function webAdvice({ proxy, detail }: Visit): string {
  if (/^bad certificate/.test(detail))
    return "Check this machine's clock. If it is right, something is reading your traffic.";
  if (proxy && /HTTP 407|login/.test(detail))
    return `The proxy wants a login. Put user:password@ in ${proxy.variable}.`;
  if (proxy) return `Check the proxy, or unset ${proxy.variable} if this network has none.`;
  return 'A firewall or a filter is in the way. If this network needs a proxy, set http_proxy.';
}

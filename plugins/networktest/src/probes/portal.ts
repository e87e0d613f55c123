// Tells a captive portal's answer from that of the site that was asked.

export interface Page {
  status: number;
  location: string | undefined;
  /** The start of it. */
  body: string;
}

const AUTHENTICATION_REQUIRED = 511;
const FORWARD =
  /(?:http-equiv=["']?refresh[^>]{0,200}?url=|\blocation(?:\.href ?= ?| ?= ?|\.replace\())["']?([^"'\s>;)]+)/i;

/** Where to sign in, if a portal answered in place of this URL. */
export function portalIn({ status, location, body }: Page, asked: URL): string | undefined {
  const target = status >= 300 && status < 400 ? location : FORWARD.exec(body)?.[1];
  const onward = target === undefined ? undefined : webUrl(target, asked);
  const signIn = (onward ?? asked).href;
  if (status === AUTHENTICATION_REQUIRED) return signIn;
  // A good certificate shows that the site itself answered.
  if (asked.protocol === 'https:' || status >= 400) return undefined;
  if (onward && !isSameSite(onward.hostname, asked.hostname)) return signIn;
  const expectsNothing = /204\/?$/.test(asked.pathname);
  return expectsNothing && (onward || body.includes('<')) ? signIn : undefined;
}

function webUrl(text: string, base: URL): URL | undefined {
  const url = URL.parse(text, base.href);
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

function isSameSite(a: string, b: string): boolean {
  return a === b || a.endsWith(`.${b}`) || b.endsWith(`.${a}`);
}

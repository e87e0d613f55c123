// The parts of a URL, as a connection needs them.

export interface Login {
  user: string;
  password: string;
}

/** The host as a socket wants it: an IPv6 address has no brackets. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** The bytes that a part of a URL stands for. A stray `%` stays as it is. */
export function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text)
    .toString('latin1')
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}

/** Any bytes as one segment of a URL's path. */
export function percentEncode(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[^\w.~-]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

export function loginIn({ username, password }: URL): Login | undefined {
  if (!username && !password) return undefined;
  return { user: percentDecode(username).toString(), password: percentDecode(password).toString() };
}

export function basicAuthorization({ user, password }: Login): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

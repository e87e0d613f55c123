// Files that decide whether ssh works on a host.

/** It says who may log in here, which differs from host to host. */
export function isAuthorizedKeys(name: string): boolean {
  return /^\.ssh\/authorized_keys2?$/.test(name);
}

/** The private key of which this would be the public half, or the certificate. ssh needs them to match. */
export function privateHalfOf(name: string): string | undefined {
  return /^(.+?)(-cert)?\.pub$/s.exec(name)?.[1];
}

export const ONLY_WHEN_NAMED = 'travels only when it is named';
export const STAYS_WITH_KEY = 'stays with its private key';

import { getSystemErrorMap } from 'node:util';

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** The cause in plain words: `/etc/x: permission denied` for a system error, else the message. */
export function messageOf(error: unknown): string {
  const { errno, path, message } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return reason && path ? `${path}: ${reason}` : (message ?? String(error));
}

/** Runs a file operation, and gives undefined where its path does not exist. */
export function unlessMissing<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

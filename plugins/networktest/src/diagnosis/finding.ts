/** What one step's own probes found, before any other step is weighed against it. */
export type Finding = { works: true; detail: string } | Fault;

export interface Fault {
  works: false;
  detail: string;
  advice: string;
  /** Where to sign in. */
  portal?: string;
}

export const works = (detail: string): Finding => ({ works: true, detail });
export const fault = (detail: string, advice: string): Fault => ({ works: false, detail, advice });

/** `a, b, c and 2 more`. */
export function some(items: string[], limit = 4): string {
  const more = items.length > limit ? ` and ${items.length - limit} more` : '';
  return items.slice(0, limit).join(', ') + more;
}

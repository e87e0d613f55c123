import { setTimeout as sleep } from 'node:timers/promises';

/** Tries `check` until it stops throwing, and gives its result. At the limit its last error is thrown. */
export async function eventually(check, limit = 30_000) {
  for (const end = Date.now() + limit; ; await sleep(20)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/**
 * Works through items in order, `jobs` at a time, with no promise held for those that wait.
 * After an error no more are begun, and it is thrown once the others have ended.
 */
export async function eachAtOnce<T>(
  items: Iterable<T>,
  jobs: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  const errors: unknown[] = [];
  const worker = async (): Promise<void> => {
    for (let next; errors.length === 0 && !(next = queue.next()).done;)
      await work(next.value).catch((error: unknown) => errors.push(error));
  };
  await Promise.all(Array.from({ length: jobs }, worker));
  if (errors.length > 0) throw errors[0];
}

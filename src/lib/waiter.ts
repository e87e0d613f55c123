// A starting shell waits for a build through another process (src/cli/start-build.ts), which may say what for.

/** Tells that process, if there is one, what this one is doing: "recording the module nvm". */
export function tellWaiter(doing: string): void {
  // The callback takes the error of a waiter that has left.
  if (process.env._myshell_build && process.connected) process.send?.(doing, () => undefined);
}

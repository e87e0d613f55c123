const POLL = 200;

/**
 * After `tool &`, `$!` is the subshell that runs the stub, and `kill $!` ends only that. A stub always waits for
 * us, so its end is taken as the TERM that was meant for us.
 */
export function endWithStub(): void {
  if (!process.env._myshell_waits) return;
  delete process.env._myshell_waits;
  const stub = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === stub) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, POLL).unref();
}

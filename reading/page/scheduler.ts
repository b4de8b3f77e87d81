const LONGEST_SLEEP_MS = 1000;

/** Runs `task` in a visible tab only. Returns a function that brings its next run forward. */
export function createScheduler(signal: AbortSignal, task: () => void): (milliseconds: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueAt = Number.POSITIVE_INFINITY;

  const cancel = (): void => {
    clearTimeout(timer);
    dueAt = Number.POSITIVE_INFINITY;
  };
  const run = (): void => {
    cancel();
    runWithin(LONGEST_SLEEP_MS);
    task();
  };
  const runWithin = (milliseconds: number): void => {
    const wanted = performance.now() + milliseconds;
    if (signal.aborted || document.hidden || wanted >= dueAt) return;
    clearTimeout(timer);
    dueAt = wanted;
    timer = setTimeout(run, Math.ceil(milliseconds));
  };

  document.addEventListener('visibilitychange', () => (document.hidden ? cancel() : runWithin(0)), { signal });
  signal.addEventListener('abort', cancel);
  return runWithin;
}

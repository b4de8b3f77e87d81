const LONGEST_SLEEP_MS = 1000;

/** Runs `task` in a visible tab only. Returns a function that brings its next run forward. */
export function createScheduler(signal: AbortSignal, task: () => void): (milliseconds: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueAt = Number.POSITIVE_INFINITY;
  let isRunning = false;

  const cancel = (): void => {
    clearTimeout(timer);
    dueAt = Number.POSITIVE_INFINITY;
  };
  const arm = (): void => {
    clearTimeout(timer);
    timer = setTimeout(run, Math.ceil(dueAt - performance.now()));
  };
  const run = (): void => {
    dueAt = performance.now() + LONGEST_SLEEP_MS;
    isRunning = true;
    try {
      task();
    } finally {
      isRunning = false;
      if (!signal.aborted) arm();
    }
  };
  const runWithin = (milliseconds: number): void => {
    const wanted = performance.now() + milliseconds;
    if (signal.aborted || document.hidden || wanted >= dueAt) return;
    dueAt = wanted;
    if (!isRunning) arm();
  };

  document.addEventListener('visibilitychange', () => (document.hidden ? cancel() : runWithin(0)), { signal });
  signal.addEventListener('abort', cancel);
  return runWithin;
}

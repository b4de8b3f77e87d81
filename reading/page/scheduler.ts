/** The sleep doubles with each run that nothing prompted. */
const SLEEP_MS = { first: 500, longest: 5000 };

/** Runs `task` in a visible tab only. Returns a function that brings its next run forward. */
export function createScheduler(signal: AbortSignal, task: () => void): (milliseconds: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueAt = Number.POSITIVE_INFINITY;
  let isRunning = false;
  let sleepMs = SLEEP_MS.first;

  const cancel = (): void => {
    clearTimeout(timer);
    dueAt = Number.POSITIVE_INFINITY;
  };
  const arm = (): void => {
    clearTimeout(timer);
    timer = setTimeout(run, Math.ceil(dueAt - performance.now()));
  };
  const run = (): void => {
    dueAt = performance.now() + sleepMs;
    sleepMs = Math.min(SLEEP_MS.longest, 2 * sleepMs);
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
    if (!isRunning) sleepMs = SLEEP_MS.first;
    if (signal.aborted || document.hidden || wanted >= dueAt) return;
    dueAt = wanted;
    if (!isRunning) arm();
  };

  document.addEventListener('visibilitychange', () => (document.hidden ? cancel() : runWithin(0)), { signal });
  signal.addEventListener('abort', cancel);
  return runWithin;
}

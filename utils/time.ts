export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Rejects with `message` where the work takes longer than `ms`. The work itself goes on. */
export function withTimeout<Value>(work: Promise<Value>, ms: number, message: string): Promise<Value> {
  return new Promise((resolve, reject) => {
    // It waits in two halves, so that a page which the phone had put to sleep still has one to finish in.
    let timer = setTimeout(() => {
      timer = setTimeout(() => reject(new Error(message)), ms / 2);
    }, ms / 2);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Returns a function that starts the wait, or starts it over. */
export function restartableTimer(ms: number, listener: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(listener, ms);
  };
}

/** A hidden tab paints nothing, so there it waits until the tab is shown. */
export const nextPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

const SLICE_MS = 10;

let sliceEnd: number | undefined;

/** Several readers may each run steps in one task, so they share its time. */
function endOfSlice(): number {
  if (sliceEnd === undefined) {
    sliceEnd = performance.now() + SLICE_MS;
    queueMicrotask(() => {
      sliceEnd = undefined;
    });
  }
  return sliceEnd;
}

/** Long work that yields wherever it can give the thread back to the game. */
export type Steps<Result> = Generator<void, Result>;

/** Runs the steps for a short time, or until they are done. */
export function runSlice<Result>(steps: Steps<Result>): IteratorResult<void, Result> {
  const end = endOfSlice();
  let step = steps.next();
  while (!step.done && performance.now() < end) step = steps.next();
  return step;
}

/** Returns a function to poll, which gives null until the steps are done. */
export function inSlices<Result>(steps: Steps<Result>): () => { readonly value: Result } | null {
  let finished: { readonly value: Result } | null = null;
  return () => {
    if (finished) return finished;
    const step = runSlice(steps);
    if (step.done) finished = step;
    return finished;
  };
}

/**
 * A clock that tests put into one script world of the browser, through the DevTools protocol. The extension has no
 * part in it. Timers and time run as usual until a test skips ahead or changes the speed.
 */

/** Runs code in one script world: a page, a worker, or the content scripts of a frame. */
export type Evaluate = (code: string) => Promise<unknown>;

export interface Clock {
  /** Moves time on at once, and runs each timer that falls due. It knows only timers set since it was put in. */
  skip(ms: number): Promise<void>;
  /** How many timers of `setInterval` are running. */
  countRepeating(): Promise<number>;
}

/** Runs in the browser. */
function putInClock(): void {
  if ('testClock' in globalThis) return;
  const timers = new Map<number, { run(): void; dueAt: number; repeats: boolean }>();
  const { setTimeout: startOnce, setInterval: startRepeating, clearTimeout: stop } = self;
  const [realNow, realDate] = [performance.now.bind(performance), Date.now];
  let skipped = 0;
  let speed = 1;
  let gained = 0;
  let speedSince = 0;
  const now = (): number => realNow() + skipped;
  const gain = (): number => gained + (realNow() - speedSince) * (speed - 1);

  const clear = (id: number): void => {
    timers.delete(id);
    stop(id);
  };
  const starter =
    (repeats: boolean) =>
    (callback: (...args: unknown[]) => void, delay = 0, ...args: unknown[]): number => {
      const run = (): void => {
        if (repeats) timer.dueAt = now() + delay;
        else clear(id);
        callback(...args);
      };
      const timer = { run, dueAt: now() + delay, repeats };
      const id = Number((repeats ? startRepeating : startOnce)(run, delay));
      timers.set(id, timer);
      return id;
    };

  const testClock = {
    skip(ms: number): void {
      const end = now() + ms;
      for (;;) {
        const [next] = [...timers.values()].sort((a, b) => a.dueAt - b.dueAt);
        if (!next || next.dueAt > end) break;
        skipped += Math.max(0, next.dueAt - now());
        next.run();
      }
      skipped += Math.max(0, end - now());
    },
    countRepeating: () => [...timers.values()].filter(({ repeats }) => repeats).length,
    /** Only `performance.now` follows the speed, so a time budget is spent sooner while no timeout comes early. */
    setSpeed(next: number): void {
      [gained, speedSince, speed] = [gain(), realNow(), next];
    },
  };
  performance.now = () => now() + gain();
  Date.now = () => realDate() + Math.floor(skipped);
  const timerFunctions = { setTimeout: starter(false), setInterval: starter(true) };
  Object.assign(globalThis, { testClock, ...timerFunctions, clearTimeout: clear, clearInterval: clear });
}

/** Code that puts the clock in, where it is not there yet, and sets its speed. */
export const clockScript = (speed: number): string => `(${putInClock})(); testClock.setSpeed(${speed})`;

export async function installClock(evaluate: Evaluate): Promise<Clock> {
  await evaluate(`(${putInClock})()`);
  return {
    skip: async (ms) => void (await evaluate(`testClock.skip(${ms})`)),
    countRepeating: () => evaluate('testClock.countRepeating()') as Promise<number>,
  };
}

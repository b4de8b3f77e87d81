import { rememberLast } from '@/utils/memo';
import type { PageSnapshot } from '../page/snapshot';
import { createRackReader } from '../rack/rack-tiles';
import type { Reader, ReaderResult, ReaderTools } from '../reader';
import { WEB_CLIENT } from '../selectors';
import { type CanvasStack, findStacks } from './canvas-stack';
import { createStackReader } from './stack-reader';

const isSameStack = (a: CanvasStack, b: CanvasStack): boolean =>
  a.layers.length === b.layers.length && a.layers.every((layer, index) => layer === b.layers[index]);

/** Polls each of the stacks. A stack that was there at the last call keeps its reader, and so its history. */
function createStackSet(tools: ReaderTools): (stacks: readonly CanvasStack[]) => ReaderResult[] {
  const readRack = createRackReader(tools);
  let followed: { readonly stack: CanvasStack; readonly poll: () => ReaderResult }[] = [];
  return (stacks) => {
    followed = stacks.map((stack) => {
      const known = followed.find((old) => isSameStack(old.stack, stack));
      return known ?? { stack, poll: createStackReader(stack, tools, readRack) };
    });
    return followed.map(({ poll }) => poll());
  };
}

const knownCanvases = (): HTMLCanvasElement[] => [...document.querySelectorAll<HTMLCanvasElement>(WEB_CLIENT.canvas)];

/** Reads the canvas client by its known ids. */
export function createWebClientReader(tools: ReaderTools): Reader {
  const pollStacks = createStackSet(tools);
  const stacksAt = rememberLast((_pageVersion: string) => findStacks(knownCanvases()).slice(0, 1));
  const poll = (): ReaderResult => {
    const [result = { state: 'absent', note: 'no canvas with the known id' }] = pollStacks(
      stacksAt(tools.scanner.pageVersion()),
    );
    return result.state === 'searching' ? { state: 'changing', outdated: true } : result;
  };
  return { name: 'web-client', poll };
}

function otherStacks({ boxes }: PageSnapshot): CanvasStack[] {
  const canvases = boxes.flatMap(({ element }) => (element instanceof HTMLCanvasElement ? [element] : []));
  return findStacks(canvases).filter(({ layers }) => !layers.every((layer) => layer.matches(WEB_CLIENT.canvas)));
}

/** Reads any canvas. */
export function createCanvasReader(tools: ReaderTools): Reader {
  const pollStacks = createStackSet(tools);
  const stacksIn = rememberLast(otherStacks);
  const poll = (): ReaderResult => {
    const snapshot = tools.scanner.latest();
    if (!snapshot) return { state: 'searching' };
    const stacks = stacksIn(snapshot);
    if (stacks.some(({ main }) => !main.isConnected)) return { state: 'searching' };
    const results = pollStacks(stacks).filter(
      (result) => result.state !== 'failed' || result.problem.code !== 'no-board',
    );
    // Stacks come largest first. A smaller board is a preview, and must not stand in while the game's is being read.
    const first = results.find(({ state }) => state !== 'failed') ?? results[0];
    return first ?? { state: 'absent', note: `no board on ${stacks.length} other canvases` };
  };
  return { name: 'canvas', poll };
}

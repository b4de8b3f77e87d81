import type { ChildFrame, FrameFacts } from '@/protocol/frame-facts';

/** No game fits in a frame with a shorter side. */
export const MIN_GAME_SIDE = 300;
/** The usual sizes of adverts all have a shorter side than this. */
const SIDE_BEYOND_ADVERTS = 380;

/** The report of the reader in a child frame, where one runs there. */
export function factsOfChild<Facts extends FrameFacts>(
  frames: readonly Facts[],
  parent: FrameFacts,
  child: ChildFrame,
): Facts | undefined {
  const path = [...parent.path, child.index].join();
  return frames.find((frame) => frame.path.join() === path);
}

function mayHoldGame(parent: FrameFacts, { width, height }: ChildFrame): boolean {
  const side = Math.min(width, height);
  const fillsParent = 2 * width * height >= parent.width * parent.height;
  // Inside a game's own frame, a modest frame is more likely an advert.
  return side >= (parent.path.length === 0 || fillsParent ? MIN_GAME_SIDE : SIDE_BEYOND_ADVERTS);
}

/** Follows the largest frames inwards from the top, to the first in which no reader runs. */
export function findClosedFrame(frames: readonly FrameFacts[]): ChildFrame | undefined {
  let parent = frames.find(({ path }) => path.length === 0);
  while (parent) {
    const outer: FrameFacts = parent;
    const child = outer.children.find((candidate) => mayHoldGame(outer, candidate));
    if (!child) return undefined;
    parent = factsOfChild(frames, outer, child);
    if (!parent) return child;
  }
}

import { ALPHABET } from '@/game/rules';

/** A square with nothing on it. A blank in the rack looks the same. */
export const PLAIN = 'plain';
/** A square with a star, a logo or a label that is not known. */
export const MARKED = 'marked';
export const NO_SQUARE = 'none';
export const PREMIUM_LABELS = ['DL', 'TL', 'QL', 'DW', 'TW', 'QW'];

export const KINDS: readonly string[] = [...ALPHABET, ...PREMIUM_LABELS, PLAIN, MARKED, NO_SQUARE];
/** Words with Friends has no 6, 7, 9 or 12, but others do. */
export const VALUES: readonly number[] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12];
export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;
/** Where a tile shows its value. `hidden` means that a badge lies over that place. */
export const VALUE_PLACES = [...CORNERS, 'absent', 'hidden'] as const;

/** What a magnified corner shows. */
export const CORNER_STATES = ['shown', 'absent', 'hidden'] as const;

/** The network answers four questions, each with a range of its outputs. */
export const HEADS = {
  kind: { start: 0, length: KINDS.length },
  value: { start: KINDS.length, length: VALUES.length },
  place: { start: KINDS.length + VALUES.length, length: VALUE_PLACES.length },
  corner: { start: KINDS.length + VALUES.length + VALUE_PLACES.length, length: CORNER_STATES.length },
} as const;

/** Turns `length` scores, from `start` on, into chances. */
export function softmax(scores: Float32Array, start: number, length: number): number[] {
  let highest = Number.NEGATIVE_INFINITY;
  for (let at = start; at < start + length; at++) highest = Math.max(highest, scores[at]);
  const chances: number[] = [];
  let total = 0;
  for (let choice = 0; choice < length; choice++) {
    chances.push(Math.exp(scores[start + choice] - highest));
    total += chances[choice];
  }
  for (let choice = 0; choice < length; choice++) chances[choice] /= total;
  return chances;
}

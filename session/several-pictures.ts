import { tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { isGameInDoubt } from '@/game/which-game';
import { countOf, listOf } from '@/utils/wording';

export interface NamedReading {
  readonly name: string;
  readonly reading: Reading;
}

export interface Refusal {
  readonly name: string;
  readonly reason: string;
}

/**
 * The order in which to give pictures that were picked together. A game's turns come as they were played. A board that
 * does not tell its game comes last, since it is kept only once the player has been asked about it.
 */
export function inOrderOfPlay<Picture extends NamedReading>(pictures: readonly Picture[]): Picture[] {
  const doubtOf = ({ reading }: Picture): number => Number(isGameInDoubt(reading));
  const countTiles = ({ reading }: Picture): number => tilesOn(reading.board).length;
  return pictures.toSorted((a, b) => doubtOf(a) - doubtOf(b) || countTiles(a) - countTiles(b));
}

export const describeRefusals = (refusals: readonly Refusal[]): string[] =>
  refusals.map(({ name, reason }) => `Could not read ${name}. ${reason}`);

/** What came of several pictures, of which `given` were read, and given in that order. */
export function describePictures(
  given: readonly NamedReading[],
  refusals: readonly Refusal[],
): { text: string; isWhole: boolean } {
  const unasked = given.slice(0, -1).filter(({ reading }) => isGameInDoubt(reading));
  const faults = describeRefusals(refusals);
  if (unasked.length > 0) {
    const names = listOf(unasked.map(({ name }) => name));
    faults.push(`Could not tell the game in ${names}. Pick ${unasked.length > 1 ? 'each' : 'it'} by itself.`);
  }
  const count = countOf(given.length + refusals.length, 'picture');
  const summary = faults.length > 0 ? `Read ${given.length - unasked.length} of ${count}.` : `Read ${count}.`;
  return { text: [summary, ...faults].join('\n'), isWhole: faults.length === 0 };
}

import { ALPHABET, TILE_VALUES } from '../../../game/rules';
import type { Look } from '../model/classify';
import { CORNERS, VALUE_PLACES, VALUES } from '../model/labels';
import { indexOfLargest, normalised, sum } from '../statistics';

/** What the corner for a tile's value shows. The three chances add up to 1. */
export interface ValueSighting {
  readonly shown: number;
  readonly absent: number;
  readonly hidden: number;
}

const [ABSENT, HIDDEN] = [VALUE_PLACES.indexOf('absent'), VALUE_PLACES.indexOf('hidden')];
/** Even a clear value leaves other letters this share of their chance: some modes have other values. */
const OTHER_VALUE = 0.05;

/** The index of the corner where this picture's tiles have their values. */
export function findValueCorner(tiles: readonly Look[]): number {
  const votes = CORNERS.map((_, corner) => sum(tiles.map(({ places }) => places[corner])));
  return indexOfLargest(votes);
}

export function sightValue({ places, values }: Look, corner: number): ValueSighting {
  const [shown, absent, hidden] = normalised([places[corner], places[ABSENT], places[HIDDEN]]);
  const showsZero = values[VALUES.indexOf(0)] > 0.9;
  return showsZero ? { shown: 0, absent: absent + shown, hidden } : { shown, absent, hidden };
}

/** The chance of each letter, from its shape and from its small value. */
export function letterChances(look: Look, corner: number): number[] {
  const { shown } = sightValue(look, corner);
  const agreement = (letter: string): number => OTHER_VALUE + look.values[VALUES.indexOf(TILE_VALUES[letter])];
  return normalised([...ALPHABET].map((letter, index) => look.kinds[index] * agreement(letter) ** shown));
}

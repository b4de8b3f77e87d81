import { rulesOf } from '@/game/rule-sets';
import { ALPHABET, type Rules } from '@/game/rules';
import { centreOf, grown, holds, type Rect, shareInside } from '@/utils/rect';
import { indexOfLargest, normalised, sum } from '@/utils/statistics';
import { colourDistance, ODD_COLOUR } from '../colour';
import { boundsOf, type MaskedPicture } from '../masked-picture';
import { classifyClosely, likeliestLetter, type Prediction } from '../model/classify';
import { CORNERS, VALUE_PLACES, VALUES } from '../model/labels';
import { cornerOf } from '../model/patch';

/** Says what a tile shows in the corner where values stand. The first three chances add up to 1. */
export interface ValueCorner {
  readonly shown: number;
  readonly absent: number;
  readonly hidden: number;
  /** The chance of each of `VALUES`. */
  readonly figures: readonly number[];
}

const [ABSENT, HIDDEN] = [VALUE_PLACES.indexOf('absent'), VALUE_PLACES.indexOf('hidden')];
/** Even a clear value leaves other letters this share of their chance: some modes have other values. */
const OTHER_VALUE = 0.03;
/** Where the letter and the presence of its value are this sure, the corner needs no magnifying. */
const BEYOND_DOUBT = 0.99;
/** A rim or noise can pass for a value, but seldom for the right one. So a corner that agrees less is magnified too. */
const LEAST_AGREEMENT = 0.2;
/** The magnified corner gets this weight. It shows finer strokes, while the whole tile shows where the edges are. */
const MAGNIFIED_WEIGHT = 0.65;

function blended(whole: readonly number[], magnified: readonly number[]): number[] {
  return normalised(whole.map((chance, at) => chance ** (1 - MAGNIFIED_WEIGHT) * magnified[at] ** MAGNIFIED_WEIGHT));
}

/** The picture may end before a tile's corner does, and at the board's edge the page around it may lie over one. */
function isCutOff(picture: MaskedPicture, { box, face }: Prediction, corner: number, board?: Rect): boolean {
  const place = cornerOf(cornerOf(box, corner), corner);
  if (shareInside(place, boundsOf(picture)) < 0.75) return true;
  const { x, y } = centreOf(place);
  if (!board || holds(grown(board, -box.width / 2), { x, y })) return false;
  return colourDistance(picture.pyramid.colourAt(0, x, y), face) > ODD_COLOUR;
}

/** The chance that the figure is the one that the game prints beside the letter. */
export function agreementOf({ values }: Rules, figures: readonly number[], letter: string): number {
  return figures[VALUES.indexOf(values[letter])];
}

function needsMagnifying(tile: Prediction, corner: number): boolean {
  if (Math.min(tile.places[corner], Math.max(...tile.kinds)) < BEYOND_DOUBT) return true;
  // The game is not known yet. Another game's values are magnified for nothing, which does no harm.
  return agreementOf(rulesOf({}), tile.values, likeliestLetter(tile)) < LEAST_AGREEMENT;
}

/** Finds the corner in which these tiles have their values, and reads that corner of each. A rack has no `board`. */
export function readValueCorners(picture: MaskedPicture, tiles: readonly Prediction[], board?: Rect): ValueCorner[] {
  const corner = indexOfLargest(CORNERS.map((_, place) => sum(tiles.map(({ places }) => places[place]))));
  const doubtful = tiles.filter((tile) => needsMagnifying(tile, corner));
  const boxes = doubtful.map(({ box }) => cornerOf(box, corner));
  const closeUps = classifyClosely(picture, boxes);
  return tiles.map((tile) => {
    const closeUp = closeUps[doubtful.indexOf(tile)];
    const states = normalised([tile.places[corner], tile.places[ABSENT], tile.places[HIDDEN]]);
    const [shown, absent, hidden] = closeUp ? blended(states, closeUp.states) : states;
    const figures = closeUp ? blended(tile.values, closeUp.values) : tile.values;
    if (isCutOff(picture, tile, corner, board)) return { shown, absent: 0, hidden: 1 - shown, figures };
    if (figures[VALUES.indexOf(0)] > 0.9) return { shown: 0, absent: absent + shown, hidden, figures };
    return { shown, absent, hidden, figures };
  });
}

/** The chance of each letter, from its shape alone. */
export function shapeChances({ kinds }: Prediction): number[] {
  return normalised(kinds.slice(0, ALPHABET.length));
}

/** The chance of each letter, from its shape and from its small value, which may be that of any of the `games`. */
export function letterChances(
  games: readonly Rules[],
  { kinds }: Prediction,
  { shown, figures }: ValueCorner,
): number[] {
  const oddsOf = (letter: string): number =>
    (OTHER_VALUE + Math.max(...games.map((rules) => agreementOf(rules, figures, letter)))) ** shown;
  return normalised([...ALPHABET].map((letter, index) => kinds[index] * oddsOf(letter)));
}

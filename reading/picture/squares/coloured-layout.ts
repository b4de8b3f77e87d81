// Some boards tell their premiums by colour alone, and others label them in a language that the network does not know.
// Where the squares fall into colours just as a known layout's fall into premiums, the board has that layout.

import { knownLayoutsOfSize } from '@/game/rule-sets/looks';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { EMPTY, PREMIUMS, UNKNOWN_PREMIUM } from '@/game/rules';
import { bestOf, median, range, sum } from '@/utils/statistics';
import { type Colour, colourDistance, medianColour } from '../colour';
import { chanceOf, isLetter, type Prediction } from '../model/classify';
import { KINDS, MARKED, PLAIN, PREMIUM_LABELS } from '../model/labels';

export interface ColouredLayout {
  /** The layout's squares, row by row. */
  readonly symbols: string;
  /** The colour of each symbol that is in view. */
  readonly palette: ReadonlyMap<string, Colour>;
  /** The squares in view that have the colour of their symbol. */
  readonly inColour: readonly number[];
}

/** Faces nearer than this are one colour. */
export const ONE_COLOUR = 18;
const LEAST_PREMIUMS = 12;
/** A cursor, a badge or a highlight gives a few squares another colour. */
const MOST_STRAYS = 4;
/** A label that is this surely none of ours was seen clearly. */
const STRANGE = 0.9;

/** A played tile always touches another, so a lone letter may be a label. The centre has a look of its own. */
function squaresInView(predictions: readonly Prediction[], size: number): number[] {
  const letters = predictions.map(isLetter);
  const isPlayed = (square: number): boolean =>
    letters[square] &&
    (letters[square - size] ||
      letters[square + size] ||
      (square % size > 0 && letters[square - 1]) ||
      ((square + 1) % size > 0 && letters[square + 1]));
  return range(predictions.length).filter((square) => square !== predictions.length >> 1 && !isPlayed(square));
}

function matchColours(
  faces: readonly Colour[],
  inView: readonly number[],
  symbols: string,
): ColouredLayout | undefined {
  const palette = new Map<string, Colour>();
  for (const symbol of new Set(inView.map((square) => symbols[square]))) {
    palette.set(symbol, medianColour(inView.flatMap((square) => (symbols[square] === symbol ? [faces[square]] : []))));
  }
  const colours = [...palette].flatMap(([symbol, colour]) => (symbol === UNKNOWN_PREMIUM ? [] : [colour]));
  if (colours.some((one, index) => colours.slice(index + 1).some((other) => colourDistance(one, other) < ONE_COLOUR)))
    return undefined;
  const inColour = inView.filter(
    (square) => colourDistance(faces[square], palette.get(symbols[square]) as Colour) < ONE_COLOUR,
  );
  const premiumCount = inColour.filter((square) => symbols[square] !== EMPTY).length;
  const isMatch = premiumCount >= LEAST_PREMIUMS && inView.length - inColour.length <= MOST_STRAYS;
  return isMatch ? { symbols, palette, inColour } : undefined;
}

/** Takes a whole board's predictions, row by row. */
export function findColouredLayout(predictions: readonly Prediction[]): ColouredLayout | undefined {
  const size = Math.sqrt(predictions.length);
  const faces = predictions.map(({ face }) => face);
  const inView = squaresInView(predictions, size);
  const plain = medianColour(inView.map((square) => faces[square]));
  const coloured = inView.filter((square) => colourDistance(faces[square], plain) >= ONE_COLOUR);
  const matches = knownLayoutsOfSize(size)
    .map((layout) => layout.join(''))
    .filter((symbols) => coloured.filter((square) => symbols[square] === EMPTY).length <= MOST_STRAYS)
    .flatMap((symbols) => matchColours(faces, inView, symbols) ?? []);
  return bestOf(matches, ({ inColour }) => inColour.length);
}

/** Whatever is not a premium's label counts for this kind. So a clear label is never overruled. */
function settledAs(kind: string, prediction: Prediction): Prediction {
  const kinds = KINDS.map((other, index) => (PREMIUM_LABELS.includes(other) ? prediction.kinds[index] : 0));
  kinds[KINDS.indexOf(kind)] += 1 - sum(kinds);
  return { ...prediction, kinds };
}

/** Gives the squares that have no label, or a foreign one, the premiums that their colours stand for. */
export function withColoursNamed(predictions: readonly Prediction[]): readonly Prediction[] {
  const layout = findColouredLayout(predictions);
  if (!layout) return predictions;
  const { symbols, palette, inColour } = layout;
  const copiesOf = (symbol: string): number[] => inColour.filter((square) => symbols[square] === symbol);
  const isMostly = (symbol: string, kind: string): boolean =>
    median(copiesOf(symbol).map((square) => chanceOf(predictions[square], kind))) > STRANGE;
  const premiums = [...palette.keys()].filter((symbol) => symbol !== EMPTY && symbol !== UNKNOWN_PREMIUM);
  // Another language changes the labels in pairs. One strange label may be a new premium, which the default game adds.
  const mayBeNew = Object.values(WWF_LAYOUTS).some((known) => known.join('') === symbols);
  const strange = premiums.filter((symbol) => isMostly(symbol, MARKED));
  const named = premiums.filter((symbol) => !mayBeNew || strange.length > 1 || symbol !== strange[0]);
  if (palette.has(UNKNOWN_PREMIUM) && !isMostly(UNKNOWN_PREMIUM, PLAIN)) named.push(UNKNOWN_PREMIUM);

  const settled = [...predictions];
  for (const symbol of named) {
    const copies = copiesOf(symbol);
    // A colour that only one letter has is that of a tile.
    if (copies.length === 1 && isLetter(predictions[copies[0]])) continue;
    const kind = symbol === UNKNOWN_PREMIUM ? MARKED : PREMIUMS[symbol].label;
    for (const square of copies) settled[square] = settledAs(kind, predictions[square]);
  }
  return settled;
}

// All the copies of a premium's label are drawn alike, so the network misreads all of them or none, and their agreement
// proves little. Two things are independent of the lettering: each colour has a label of its own, and premiums that lie
// where a known layout has them are likely to be that layout's. Neither outweighs a clear label.

import { GAME_LOOKS } from '@/game/rule-sets/looks';
import { PREMIUMS } from '@/game/rules';
import { mean, normalised, sum } from '@/utils/statistics';
import { colourDistance, ODD_COLOUR } from '../colour';
import { chanceOf, isPlain, type Prediction } from '../model/classify';
import { KINDS, MARKED, PREMIUM_LABELS } from '../model/labels';

const KNOWN_LAYOUTS = GAME_LOOKS.flatMap(({ layouts }) => layouts).map((layout) =>
  [...layout.join('')].map((symbol) => PREMIUMS[symbol].label),
);
/** The chance of a square's having something other than a letter on it is shared out among these. */
const INSCRIPTIONS = [...PREMIUM_LABELS, MARKED];
const LEAST_SHARE_IN_PLACE = 0.9;
/** How much likelier a label is for being where a known layout has it. */
const LAYOUT_ODDS = 12;
/** A label keeps this share of its chance where this many squares of another colour surely have it. */
const [TAKEN_SHARE, LEAST_OWNERS] = [0.1, 3];

const inscribedChance = (prediction: Prediction): number => sum(INSCRIPTIONS.map((kind) => chanceOf(prediction, kind)));

/** The known layouts whose premiums lie on the inscribed squares, whatever their labels. */
function findLayouts(predictions: readonly Prediction[]): string[][] {
  const inscribed = predictions.map((prediction) => inscribedChance(prediction) > 0.5);
  const isInPlace = (labels: readonly string[]): boolean => {
    const agreements = labels.flatMap((label, square) => {
      if (inscribed[square]) return [Number(label !== '')];
      return label && isPlain(predictions[square]) ? [0] : [];
    });
    return mean(agreements) >= LEAST_SHARE_IN_PLACE;
  };
  return KNOWN_LAYOUTS.filter((labels) => labels.length === predictions.length && isInPlace(labels));
}

/** Takes a whole board's predictions, row by row. The chance of a tile or of a plain square stays as it was. */
export function withLabelsWeighed(predictions: readonly Prediction[]): Prediction[] {
  const layouts = findLayouts(predictions);
  const owners = PREMIUM_LABELS.map((label) => predictions.filter((prediction) => chanceOf(prediction, label) > 0.5));
  return predictions.map((prediction, square) => {
    const total = inscribedChance(prediction);
    if (total < 0.1) return prediction;
    const oddsOf = (kind: string, index: number): number => {
      if (kind === MARKED) return 1;
      const others = owners[index].filter(({ face }) => colourDistance(face, prediction.face) > ODD_COLOUR);
      const taken = others.length < LEAST_OWNERS ? 0 : mean(others.map((other) => chanceOf(other, kind)));
      return (layouts.some((labels) => labels[square] === kind) ? LAYOUT_ODDS : 1) * (1 - (1 - TAKEN_SHARE) * taken);
    };
    const shares = normalised(INSCRIPTIONS.map((kind, index) => chanceOf(prediction, kind) * oddsOf(kind, index)));
    const kinds = KINDS.map((kind, index) =>
      INSCRIPTIONS.includes(kind) ? total * shares[INSCRIPTIONS.indexOf(kind)] : prediction.kinds[index],
    );
    return { ...prediction, kinds };
  });
}
